#include "study/machine.hpp"

#include <fmt/chrono.h>
#include <mpc.h>

#include <carlson/datasets/text.hpp>
#include <carlson/types.hpp>
#include <fstream>

namespace carlson::harness {
namespace {

std::string processor() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) {
      return std::string(datasets::trimmed(line.substr(line.find(':') + 1)));
    }
  }
  return "unknown";
}

}  // namespace

std::string_view version() { return CARLSON_VERSION; }

void describe_machine(reports::Run& run) {
  run.version = version();
  run.compiler = CARLSON_COMPILER;
  run.cpu = processor();
  run.instruction_set = instruction_set();
  run.libraries = {{"GMP", gmp_version}, {"MPFR", mpfr_get_version()}, {"MPC", mpc_get_version()}};
  for (const std::string& peer : datasets::split(CARLSON_PEER_VERSIONS, ',')) {
    if (const std::size_t blank = peer.find(' '); blank != std::string::npos) {
      run.libraries[peer.substr(0, blank)] = peer.substr(blank + 1);
    }
  }
  run.finished = fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr)));
}

}  // namespace carlson::harness
