#include "interrupt.hpp"

#include <atomic>
#include <csignal>

namespace carlson::harness {
namespace {

std::atomic<bool> requested{false};

void note_request(int /*signal*/) { requested = true; }

}  // namespace

void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = note_request;
  action.sa_flags = SA_RESTART;
  sigaction(SIGTERM, &action, nullptr);
  action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
  sigaction(SIGINT, &action, nullptr);
}

bool interrupt_requested() { return requested; }

}  // namespace carlson::harness
