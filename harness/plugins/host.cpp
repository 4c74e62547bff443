// Runs one plug-in in a process of its own, so that its crashes and hangs are only failures.
#include <carlson/plugin.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstring>
#include <string>
#include <vector>

#include "implementations/host_protocol.hpp"
#include "stopwatch.hpp"

namespace {

namespace host = carlson::harness::host;

struct Plugin {
  decltype(&carlson_plugin_evaluate) evaluate = nullptr;
  decltype(&carlson_plugin_evaluate_as) evaluate_as = nullptr;
};

/// A result that the plug-in does not write is a NaN, and so a failure: all ones are that in every
/// type.
std::vector<unsigned char> unwritten(std::size_t rows, std::size_t number_size) {
  std::vector<unsigned char> bytes(2 * rows * number_size);
  for (std::size_t row = 0; row < rows; ++row) {
    std::memset(&bytes[2 * row * number_size], 0xff, number_size);
  }
  return bytes;
}

template <class T>
bool write_all(const std::vector<T>& values, std::FILE* out) {
  return std::fwrite(values.data(), sizeof(T), values.size(), out) == values.size();
}

bool serve_one(const Plugin& plugin, const std::string& type, std::FILE* in, std::FILE* out) {
  host::Request request{};
  if (std::fread(&request, sizeof request, 1, in) != 1) {
    return false;
  }
  std::vector<double> arguments(2 * request.rows * request.arity);
  if (std::fread(arguments.data(), sizeof(double), arguments.size(), in) != arguments.size()) {
    return false;
  }
  const auto is_complex = static_cast<int>(request.is_complex);
  host::Reply reply{1, 0, host::number_size(type)};
  std::vector<unsigned char> results;
  std::vector<int> declined(request.rows);
  if (plugin.evaluate_as != nullptr) {
    results = unwritten(request.rows, reply.number_size);
    const carlson::harness::Stopwatch stopwatch;
    reply.status =
        plugin.evaluate_as(type.c_str(), request.function.data(), is_complex, request.rows,
                           arguments.data(), results.data(), declined.data());
    reply.seconds = stopwatch.seconds();
  }
  if (reply.status == 1 && plugin.evaluate != nullptr && (type == "float" || type == "double")) {
    reply.number_size = sizeof(double);
    results = unwritten(request.rows, reply.number_size);
    declined.assign(request.rows, 0);
    const carlson::harness::Stopwatch stopwatch;
    reply.status = plugin.evaluate(request.function.data(), is_complex, request.rows,
                                   arguments.data(), reinterpret_cast<double*>(results.data()));
    reply.seconds = stopwatch.seconds();
  }
  static_cast<void>(std::fflush(stdout));  // what it printed is lost when this process is killed
  return std::fwrite(&reply, sizeof reply, 1, out) == 1 && write_all(results, out) &&
         write_all(declined, out) && std::fflush(out) == 0;
}

/// Returns "ready", or why it is not.
std::string load(Plugin& plugin, const char* path, const std::string& type) {
  void* library = dlopen(path, RTLD_NOW);
  if (library == nullptr) {
    return dlerror();
  }
  plugin = {
      reinterpret_cast<decltype(plugin.evaluate)>(dlsym(library, "carlson_plugin_evaluate")),
      reinterpret_cast<decltype(plugin.evaluate_as)>(dlsym(library, "carlson_plugin_evaluate_as"))};
  if (plugin.evaluate_as == nullptr && plugin.evaluate == nullptr) {
    return "it has no symbol carlson_plugin_evaluate (in C++, include <carlson/plugin.h>)";
  }
  if (plugin.evaluate_as == nullptr && type != "float" && type != "double") {
    return "it has no symbol carlson_plugin_evaluate_as, which --type " + type + " needs";
  }
  return std::string(host::kReady);
}

}  // namespace

int main(int argc, char** argv) {
  // The plug-in may print or read: it gets standard error and nothing, and the pipes stay ours.
  std::FILE* in = fdopen(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3), "rb");
  std::FILE* out = fdopen(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 3), "wb");
  if (argc != 3 || in == nullptr || out == nullptr) {
    return 2;
  }
  static std::array<char, 1U << 17U> reply;  // so that a batch takes one write
  static_cast<void>(std::setvbuf(out, reply.data(), _IOFBF, reply.size()));
  const int nothing = open("/dev/null", O_RDWR);
  dup2(fcntl(STDERR_FILENO, F_GETFD) < 0 ? nothing : STDERR_FILENO, STDOUT_FILENO);
  dup2(nothing, STDIN_FILENO);

  Plugin plugin;
  const std::string type = argv[2];
  const std::string state = load(plugin, argv[1], type);
  if (std::fputs((state + "\n").c_str(), out) < 0 || std::fflush(out) != 0 ||
      state != host::kReady) {
    return 1;
  }
  while (serve_one(plugin, type, in, out)) {
  }
  return 0;
}
