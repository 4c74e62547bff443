#include <algorithm>

#include "dispatch.hpp"
#include "formulas/symmetric.hpp"
#include "kernels/last_stage.hpp"

namespace carlson::detail {
namespace {

using namespace portable;

/// The arguments that must not be negative in a real call: all but the pole of R_C or R_J.
template <class Formula>
constexpr std::size_t kUnderRoot = Formula::kArity == 3 ? 3 : Formula::kArity - 1;

/// `Id` is the function that is being computed, and `Accurate` its accurate form.
template <class Formula, Function Id, Function Accurate>
struct Symmetric {
  template <class T>
  static T computed(const T* given, double r) {
    if constexpr (Id == Accurate) {
      return last_stage<Formula>(given);
    } else {
      if (!first_stage_takes<Formula>(widened<double, Formula::kArity>(given))) {
        const auto estimate =
            Formula::evaluate(widened<Scaled, Formula::kArity>(given), plain_rule(r));
        if (keeps_its_digits(estimate)) {
          return to_double(estimate.value);
        }
      }
      std::array<T, Formula::kArity> arguments{};
      std::copy_n(given, Formula::kArity, arguments.begin());
      return call(Accurate, arguments);
    }
  }

  static double real(const double* given, double r) {
    if (std::any_of(given, given + kUnderRoot<Formula>, [](double x) { return x < 0; })) {
      return std::numeric_limits<double>::quiet_NaN();
    }
    std::array<std::complex<double>, Formula::kArity> arguments;
    std::copy_n(given, Formula::kArity, arguments.begin());
    const Special special = Formula::special(arguments);
    return special ? special->real() : computed(given, r);
  }

  static std::complex<double> complex(const std::complex<double>* given, double r) {
    if (const Special special = Formula::special({given, Formula::kArity})) {
      return *special;
    }
    std::array<double, Formula::kArity> reals{};
    for (std::size_t i = 0; i < Formula::kArity; ++i) {
      reals[i] = given[i].real();
      if (given[i].imag() != 0 || (i < kUnderRoot<Formula> && reals[i] < 0)) {
        return computed(given, r);
      }
    }
    return call(Id, reals, r);
  }

  static void add_to(CarefulTable& table) {
    table.at<double>(Id) = real;
    table.at<std::complex<double>>(Id) = complex;
  }
};

template <class Formula, Function Accurate, Function Fast>
void add(CarefulTable& table) {
  Symmetric<Formula, Accurate, Accurate>::add_to(table);
  Symmetric<Formula, Fast, Accurate>::add_to(table);
}

}  // namespace

void add_symmetric_careful(CarefulTable& table) {
  add<Rf, Function::rf, Function::fast_rf>(table);
  add<Rc, Function::rc, Function::fast_rc>(table);
  add<Rd, Function::rd, Function::fast_rd>(table);
  add<Rj, Function::rj, Function::fast_rj>(table);
  add<Rg, Function::rg, Function::fast_rg>(table);
}

}  // namespace carlson::detail
