// Each function is given its domains here, and every command then works for it.
#pragma once

#include <carlson/datasets/table.hpp>
#include <carlson/reference/functions.hpp>
#include <functional>

#include "catalog/random.hpp"

namespace carlson::harness {

/// A way of drawing arguments.
struct Domain {
  /// Draws a call of the right kind, whose arguments have the Random's width.
  [[nodiscard]] Point sample(Random& random) const;

  std::string name;
  bool is_complex;
  std::function<Point(Random&)> draw;

  /// A run of the default size takes a tenth of its samples here. Baselines depend on it.
  bool is_thin = false;

  /// If `draw` only takes each real argument from Random::mild(), many can be drawn at once.
  bool is_mild = false;
};

/// One of the library's functions, for T of double or Complex. `r` is the bound of `fast`.
template <class T>
struct Native {
  T (*scalar)(const T* arguments, double r) = nullptr;
  void (*batch)(const std::vector<T>* columns, std::span<T> out, double r) = nullptr;
};

struct Natives {
  Native<double> real{};
  Native<Complex> complex{};
};

using Draw = Point (*)(Random&);

struct Function {
  /// Takes its arguments, its entry points and its reference from the library's list, by its name.
  Function(std::string_view library_name, std::string family_name, std::string valid_text = "",
           std::vector<Domain> its_domains = {});

  /// Adds the domain of exact ties, if there is a way to draw them.
  void add_ties(Draw draw);

  [[nodiscard]] std::size_t arity() const { return arguments.size(); }
  [[nodiscard]] bool takes_complex() const { return accurate.complex.scalar != nullptr; }
  [[nodiscard]] const Domain* find_domain(std::string_view domain) const;

  /// Depends on nothing but its arguments and this function's name.
  [[nodiscard]] Point sample(const Domain& domain, std::uint64_t seed, std::uint64_t index,
                             Width width = Width::binary64) const;

  [[nodiscard]] std::vector<Point> samples(const Domain& domain, std::uint64_t seed,
                                           std::span<const std::uint64_t> indices,
                                           Width width) const;

  /// By the library's `accurate`.
  [[nodiscard]] Complex value(const Point& point) const;

  /// For a real call outside the real domain, the complex call that has a value, if one does. It
  /// takes the side of the cut that principal roots do.
  [[nodiscard]] std::optional<Point> complex_call(Point point) const;

  /// Throws InputError unless a call may have this many arguments, of this type.
  void check_call(std::size_t count, bool is_complex) const;

  std::string name;
  std::string family;
  std::vector<std::string> arguments;
  std::string valid;  // the domain in words
  reference::Function reference = nullptr;
  Natives accurate;
  Natives fast;
  std::vector<Domain> domains;
};

const std::vector<Function>& catalog();
const Function* find_function(std::string_view name);

/// Throws InputError.
const Function& function_named(std::string_view name);

/// Every domain's name, in the catalog's order.
std::vector<std::string> domain_names();

/// For reading a table of the catalog's functions.
datasets::TableOptions table_options();

/// Moves one real argument to where the function changes sign, if it does so between the two ends.
std::optional<Point> zero_between(const std::function<double(const Point&)>& f, Point point,
                                  std::size_t index, double low, double high);

std::vector<Function> symmetric_functions();
std::vector<Function> legendre_functions();
std::vector<Function> jacobi_functions();
std::vector<Function> bulirsch_functions();
std::vector<Function> inverse_functions();
std::vector<Function> quartic_functions();

}  // namespace carlson::harness
