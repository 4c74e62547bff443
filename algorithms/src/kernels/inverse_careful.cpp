#include "dispatch.hpp"
#include "formulas/inverse.hpp"
#include "kernels/last_stage.hpp"
#include "special_values/constants.hpp"

namespace carlson::detail {
namespace {

using namespace portable;

template <Inverse Kind, Function Id>
void add_inverse(CarefulTable& table) {
  table.at<double>(Id) = [](const double* given, double /*r*/) {
    const double x = std::signbit(given[1]) ? -given[0] : given[0];
    const double y = std::abs(given[1]);
    if (const auto special = special_inverse(Kind, x, y)) {
      return is_real_at(Kind, x / y, 1) ? special->real() : kNan;
    }
    return is_real_at(Kind, x, y) ? last_stage<InverseFunction<Kind>>(given) : kNan;
  };
  using Z = std::complex<double>;
  table.at<Z>(Id) = [](const Z* given, double /*r*/) -> Z {
    const Z x = std::signbit(given[1].real()) ? -given[0] : given[0];
    const double y = given[1].imag() == 0 ? std::abs(given[1].real()) : kNan;
    if (const auto special = special_inverse(Kind, x, y)) {
      return *special;
    }
    if (x.imag() == 0 && is_real_at(Kind, x.real(), y)) {
      return call(Id, std::array{x.real(), y});
    }
    return last_stage<InverseFunction<Kind>>(given);
  };
}

}  // namespace

void add_inverse_careful(CarefulTable& table) {
  add_inverse<Inverse::log, Function::rc_log>(table);
  add_inverse<Inverse::atan, Function::rc_atan>(table);
  add_inverse<Inverse::atanh, Function::rc_atanh>(table);
  add_inverse<Inverse::asin, Function::rc_asin>(table);
  add_inverse<Inverse::asinh, Function::rc_asinh>(table);
  add_inverse<Inverse::acos, Function::rc_acos>(table);
  add_inverse<Inverse::acosh, Function::rc_acosh>(table);
}

}  // namespace carlson::detail
