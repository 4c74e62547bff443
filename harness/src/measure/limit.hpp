#pragma once

#include "measure/error.hpp"

namespace carlson::harness {

/// What an implementation is held to.
class Limit {
 public:
  /// Its own claim, unless the user gives a limit in ULP.
  Limit(std::string_view implementation, std::optional<double> max_ulp);

  [[nodiscard]] bool allows(const Error& error, const Function& function, std::string_view domain,
                            const Point& point) const;
  [[nodiscard]] std::string text(std::string_view domain, bool is_complex) const;

  /// The relative error that one well-conditioned call may have.
  [[nodiscard]] double relative() const;

  /// For the scaled residual of an identity.
  [[nodiscard]] double residual() const;

 private:
  [[nodiscard]] std::optional<double> in_ulp(std::string_view domain, bool is_complex) const;

  std::optional<double> max_ulp_;
  bool accurate_;
  bool fast_;
  double r_ = 0;
};

}  // namespace carlson::harness
