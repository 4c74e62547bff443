// Runs one plug-in in a process of its own, so that its crashes and hangs are only failures.
#include <carlson/plugin.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <limits>
#include <string>
#include <vector>

#include "implementations/host_protocol.hpp"

namespace {

namespace host = carlson::harness::host;

bool serve_one(decltype(&carlson_plugin_evaluate) evaluate, std::FILE* in, std::FILE* out) {
  host::Request request{};
  if (std::fread(&request, sizeof request, 1, in) != 1) {
    return false;
  }
  std::vector<double> arguments(2 * request.rows * request.arity);
  if (std::fread(arguments.data(), sizeof(double), arguments.size(), in) != arguments.size()) {
    return false;
  }
  // A result that the plug-in does not write is a NaN, and so a failure.
  std::vector<double> results(2 * request.rows);
  for (std::size_t row = 0; row < request.rows; ++row) {
    results[2 * row] = std::numeric_limits<double>::quiet_NaN();
  }
  const auto start = std::chrono::steady_clock::now();
  const host::Reply reply{
      evaluate(request.function.data(), static_cast<int>(request.is_complex), request.rows,
               arguments.data(), results.data()),
      std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()};
  return std::fwrite(&reply, sizeof reply, 1, out) == 1 &&
         std::fwrite(results.data(), sizeof(double), results.size(), out) == results.size() &&
         std::fflush(out) == 0;
}

}  // namespace

int main(int argc, char** argv) {
  // The plug-in may print or read: it gets standard error and nothing, and the pipes stay ours.
  std::FILE* in = fdopen(dup(STDIN_FILENO), "rb");
  std::FILE* out = fdopen(dup(STDOUT_FILENO), "wb");
  if (argc != 2 || in == nullptr || out == nullptr) {
    return 2;
  }
  dup2(STDERR_FILENO, STDOUT_FILENO);
  dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);

  void* library = dlopen(argv[1], RTLD_NOW);
  void* symbol = library == nullptr ? nullptr : dlsym(library, "carlson_plugin_evaluate");
  std::string state(host::kReady);
  if (symbol == nullptr) {
    state = library == nullptr
                ? dlerror()
                : "it has no symbol carlson_plugin_evaluate (in C++, include <carlson/plugin.h>)";
  }
  if (std::fputs((state + "\n").c_str(), out) < 0 || std::fflush(out) != 0 || symbol == nullptr) {
    return 1;
  }
  while (serve_one(reinterpret_cast<decltype(&carlson_plugin_evaluate)>(symbol), in, out)) {
  }
  return 0;
}
