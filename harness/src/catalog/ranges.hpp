// The user's own range for each argument: --range NAME=A:B[:log].
#pragma once

#include "catalog/catalog.hpp"

namespace carlson::harness {

class Ranges {
 public:
  static constexpr std::string_view kDomain = "range";

  /// Throws InputError.
  Ranges(const Function& function, const std::vector<std::string>& texts);

  [[nodiscard]] bool contain(const Point& point) const;

  /// Arguments without a range come from the function's first domain.
  [[nodiscard]] Domain domain() const;

 private:
  /// Complex ends are corners of a rectangle.
  struct Range {
    std::size_t index;
    Complex low;
    Complex high;
    bool logarithmic;
  };

  const Function* function_;
  std::vector<Range> ranges_;
  bool is_complex_ = false;
};

}  // namespace carlson::harness
