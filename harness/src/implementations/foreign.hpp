#pragma once

#include <mutex>

#include "implementations/child.hpp"
#include "implementations/implementation.hpp"

namespace carlson::harness {

/// Code that runs in child processes, one for each thread that is asking. A batch that goes wrong
/// is repeated one point at a time, to find the points that are to blame.
class Foreign : public Implementation {
 public:
  Answers evaluate(const Function& function, std::span<const Point> points) final;

 protected:
  /// After a fault the child is of no more use, and the answers are those that came before it.
  struct Exchange {
    Answers answers;
    std::string fault{};
  };

  explicit Foreign(double timeout_seconds) : timeout(timeout_seconds) {}

  /// A child that is ready for work. Throws InputError if there can be none.
  [[nodiscard]] virtual std::unique_ptr<Child> start() const = 0;

  virtual Exchange exchange(Child& child, const Function& function,
                            std::span<const Point> points) const = 0;

  /// Waits until `enough` holds of what has been received. Returns the fault if it never does.
  static std::string receive(Child& child, double seconds, const std::function<bool()>& enough);

  void keep(std::unique_ptr<Child> child);

  /// An interpreter may take longer to start than any call does.
  [[nodiscard]] double start_timeout() const { return std::max(timeout, 5.0); }

  double timeout;

 private:
  Exchange attempt(const Function& function, std::span<const Point> points);

  std::mutex mutex_;
  std::vector<std::unique_ptr<Child>> idle_;
};

constexpr std::string_view kTimeOut = "time-out";

}  // namespace carlson::harness
