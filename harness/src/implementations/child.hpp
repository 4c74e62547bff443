#pragma once

#include <sys/types.h>

#include <string>
#include <thread>
#include <vector>

namespace carlson::harness {

/// A process with pipes to its standard input and output. It has a process group of its own, which
/// is killed with this object; the process itself also dies if we are killed.
class Child {
 public:
  enum class Event { data, closed, timed_out };

  /// Throws InputError if the program cannot be run.
  explicit Child(const std::vector<std::string>& words);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  /// Queues bytes. They are written during wait(), so neither side can block the other.
  void send(std::string_view bytes) { outgoing_ += bytes; }

  /// Until more has been added to `received`, or the output closes, or the time is up.
  Event wait(double seconds);

  void close_input();

  /// How it ended, once its output has closed.
  [[nodiscard]] std::string ending() const;

  std::string received;

 private:
  void write_some();

  pid_t pid_ = -1;
  int input_ = -1;
  int output_ = -1;
  std::string outgoing_;
  std::thread parent_;
};

}  // namespace carlson::harness
