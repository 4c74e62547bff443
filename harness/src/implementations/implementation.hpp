// What is under test.
#pragma once

#include <memory>

#include "catalog/catalog.hpp"

namespace carlson::harness {

constexpr std::string_view kSkipped = "skipped";

struct Answer {
  [[nodiscard]] bool skipped() const { return fault == kSkipped; }

  Complex value;
  std::string fault{};  // why there is no value: kSkipped, a crash, a time-out and so on
};

struct Answers {
  std::vector<Answer> rows;
  double seconds = 0;  // zero if the batch could not be timed
};

class Implementation {
 public:
  virtual ~Implementation() = default;

  /// One answer for each point. The points are all real or all complex. Thread-safe.
  virtual Answers evaluate(const Function& function, std::span<const Point> points) = 0;
};

struct Named {
  std::string name;  // as given to --impl
  std::shared_ptr<Implementation> implementation;
};

/// Starts foreign code once, to find out early if it cannot run. Throws InputError.
Named make_implementation(const std::string& name, double timeout_seconds);

/// The R of fast:R, or one epsilon for `fast`. Throws InputError.
std::optional<double> fast_bound(std::string_view name);

/// Whether the name is of something that comes with this program.
bool is_shipped(std::string_view name);

/// The peers whose plug-ins were built.
std::vector<std::string> installed_peers();

std::shared_ptr<Implementation> make_built_in(Natives Function::*natives, double r);
std::shared_ptr<Implementation> make_plugin(const std::string& path, double timeout_seconds);
std::shared_ptr<Implementation> make_exec(const std::string& command, double timeout_seconds);

}  // namespace carlson::harness
