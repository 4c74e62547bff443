#include "dispatch.hpp"
#include "formulas/legendre.hpp"
#include "kernels/last_stage.hpp"
#include "special_values/constants.hpp"

namespace carlson::detail {
namespace {

using namespace portable;

/// Whether 1 - m sin^2 phi is negative, with mc in place of m for lambda. It is never zero.
template <class Form, std::size_t N = 2>
bool past_the_edge(Legendre kind, double phi, double modulus) {
  const Moduli<Wide<N>> k = Form::moduli(Wide<N>(modulus));
  const Estimate<Wide<N>> delta2 =
      one_less(Amplitude<Wide<N>>(Wide<N>(phi)), kind == Legendre::lambda ? k.m : k.mc);
  if constexpr (N < kWidest) {
    if (abs(delta2.value) < wide_error(delta2.size)) {
      return past_the_edge<Form, kWidest>(kind, phi, modulus);
    }
  }
  return on_negative_axis(delta2.value);
}

template <Legendre Kind, class Form>
double careful_incomplete(const double* given, double /*r*/) {
  const double m = Form::like_m(given[1]);
  const double n = Kind == Legendre::third ? given[2] : 0;
  if (const std::optional<double> special = special_incomplete(Kind, given[0], m, n)) {
    return *special;
  }
  if ((Kind == Legendre::lambda ? m < 0 : m > 1) && past_the_edge<Form>(Kind, given[0], given[1])) {
    return kNan;
  }
  return std::isinf(n) ? 0 : last_stage<OfAmplitude<Kind, Form>>(given);
}

template <class Form>
double careful_complete_pi(const double* given, double /*r*/) {
  const auto special = special_complete(Legendre::third, Form::like_m(given[0]), given[1]);
  return special ? *special : last_stage<CompletePi<Form>>(given);
}

template <Legendre Kind, class Form, Function Id>
void add_complete(CarefulTable& table) {
  table.at<double>(Id) = [](const double* given, double /*r*/) {
    const std::optional<double> special = special_complete(Kind, Form::like_m(given[0]));
    return special ? *special : last_stage<Complete<Kind, Form>>(given);
  };
  using Z = std::complex<double>;
  table.at<Z>(Id) = [](const Z* given, double /*r*/) -> Z {
    if (is_nan(*given)) {
      return {kNan, kNan};
    }
    if (given->imag() == 0 && Form::like_m(given->real()) <= 1) {
      return call(Id, std::array{given->real()});
    }
    if (is_infinite(*given)) {
      return Kind == Legendre::second ? kInfinity : 0;
    }
    return last_stage<Complete<Kind, Form>>(given);
  };
}

template <class Form>
void add_form(CarefulTable& table) {
  add_complete<Legendre::first, Form, Form::id(Function::ellip_k)>(table);
  add_complete<Legendre::second, Form, Form::id(Function::ellip_e)>(table);
  add_complete<Legendre::d, Form, Form::id(Function::ellip_d)>(table);
  add_complete<Legendre::b, Form, Form::id(Function::ellip_b)>(table);
  const auto add = [&](Function id, Careful<double> f) { table.at<double>(Form::id(id)) = f; };
  add(Function::ellip_pi, careful_complete_pi<Form>);
  add(Function::ellip_f, careful_incomplete<Legendre::first, Form>);
  add(Function::ellip_e_inc, careful_incomplete<Legendre::second, Form>);
  add(Function::ellip_d_inc, careful_incomplete<Legendre::d, Form>);
  add(Function::ellip_pi_inc, careful_incomplete<Legendre::third, Form>);
  add(Function::jacobi_zeta, careful_incomplete<Legendre::zeta, Form>);
  add(Function::heuman_lambda, careful_incomplete<Legendre::lambda, Form>);
}

}  // namespace

void add_legendre_careful(CarefulTable& table) {
  add_form<ByModulus>(table);
  add_form<ByParameter>(table);
}

}  // namespace carlson::detail
