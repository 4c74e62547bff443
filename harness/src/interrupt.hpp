// Ctrl-C and SIGTERM as a request to stop in good order.
#pragma once

#include <stdexcept>

namespace carlson::harness {

class Interrupted : public std::runtime_error {
 public:
  Interrupted() : std::runtime_error("interrupted") {}
};

/// From now on those signals only set a flag. A second Ctrl-C ends the program at once.
void catch_interrupts();

bool interrupt_requested();

inline void stop_if_interrupted() {
  if (interrupt_requested()) {
    throw Interrupted();
  }
}

}  // namespace carlson::harness
