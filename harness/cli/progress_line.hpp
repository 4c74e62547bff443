#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <cstdio>

#include "stopwatch.hpp"

namespace carlson::harness::cli {

/// One line with the time left, on standard error if that is a terminal.
class ProgressLine {
 public:
  void show(double share) {
    const double seconds = stopwatch_.seconds();
    if (share >= 1) {
      wipe();
    } else if (on_terminal_ && seconds > last_shown_ + 0.2) {
      last_shown_ = seconds;
      const auto left = static_cast<std::uint64_t>(seconds * (1 - share) / share) + 1;
      put(fmt::format("{:3.0f}% done, {}:{:02}:{:02} left", 100 * share, left / 3600,
                      left / 60 % 60, left % 60));
    }
  }

  void wipe() {
    if (shown_) {
      put("");
    }
  }

 private:
  void put(const std::string& text) {
    shown_ = !text.empty();
    static_cast<void>(std::fprintf(stderr, "\r\033[K%s", text.c_str()));
  }

  bool on_terminal_ = isatty(STDERR_FILENO) != 0;
  bool shown_ = false;
  double last_shown_ = 0;
  Stopwatch stopwatch_;
};

}  // namespace carlson::harness::cli
