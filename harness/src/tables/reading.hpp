// How to take a table that follows other conventions than ours. Only the user sets these.
#pragma once

#include <map>

#include "catalog/catalog.hpp"

namespace carlson::harness {

/// Cell i of a row is the function's argument order[i].
struct Signature {
  explicit Signature(const Function& of);

  /// This, and then `next` on what it gives.
  [[nodiscard]] Signature followed_by(const Signature& next) const;

  [[nodiscard]] bool reorders() const;

  /// Of the arguments, in the cells' order.
  [[nodiscard]] std::vector<std::string> names() const;

  template <class T>
  [[nodiscard]] std::vector<T> arranged(const std::vector<T>& cells) const {
    std::vector<T> arguments(cells.size());
    for (std::size_t i = 0; i < cells.size(); ++i) {
      arguments.at(order.at(i)) = cells[i];
    }
    return arguments;
  }

  const Function* function;
  std::vector<std::size_t> order;
};

/// By the name in the table.
using Renamings = std::map<std::string, Signature, std::less<>>;

/// From NAME=FUNCTION or NAME=FUNCTION:ARG,ARG. Throws InputError.
Renamings parse_renamings(const std::vector<std::string>& texts);
std::string renaming_text(const std::string& name, const Signature& signature);

/// A row whose arguments are known only so well.
struct Reading {
  datasets::Row row;
  std::vector<Complex> doubt{};  // in each part of each argument, relative to that part
};

struct Conventions {
  bool operator==(const Conventions&) const = default;

  /// The row in our terms. A value that is not real makes the call complex.
  [[nodiscard]] Reading applied(Reading reading) const;

  bool degrees = false;
  bool negate_n = false;
  int side = 0;  // of the real axis, from which a real argument of a complex call comes: 1 or -1
};

/// A complex call of a function of real arguments has no value.
inline bool takes(const Function& function, const Point& point) {
  return !point.is_complex || function.takes_complex();
}

/// Whether an argument may put a pole on the path, where we take the principal value.
bool has_pole(const datasets::Row& row);

}  // namespace carlson::harness
