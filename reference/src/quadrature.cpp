// The defining integrals, in the variable u = sqrt(t), which removes the singularity of a zero
// argument. The path follows the real axis, and steps round each singularity that lies on it.
#include <carlson/reference/quadrature.hpp>

#include "gauss_legendre.hpp"

namespace carlson::reference {
namespace {

/// The integrand in u. It follows each square root continuously from one call to the next.
class PathIntegrand {
 public:
  PathIntegrand(Integral integral, const Arguments& arguments) : integral_(integral) {
    for (const ExactComplex& value : arguments.values) {
      values_.emplace_back(ComplexBall(value));
      roots_.push_back(sqrt(values_.back()));
    }
  }

  Mpc operator()(const Mpc& u) {
    const Mpc t = u * u;
    Mpc product = 1.0;
    Mpc weights;
    for (std::size_t i = 0; i < values_.size(); ++i) {
      const Mpc shifted = t + values_[i];
      if (is_pole(i)) {
        product = product * shifted;
        continue;
      }
      const Mpc root = sqrt(shifted);
      roots_[i] = (root.nearest() * std::conj(roots_[i].nearest())).real() < 0 ? -root : root;
      product = product * roots_[i];
      weights = integral_ == Integral::rg ? weights + values_[i] / shifted : weights;
    }
    switch (integral_) {
      case Integral::rd:
        return 3.0 * u / (product * (t + values_[2]));
      case Integral::rj:
        return 3.0 * u / product;
      case Integral::rg:
        return 0.5 * u * t * weights / product;
      default:
        return u / product;
    }
  }

  [[nodiscard]] bool is_pole(std::size_t i) const {
    return (integral_ == Integral::rc || integral_ == Integral::rj) && i + 1 == values_.size();
  }

 private:
  Integral integral_;
  std::vector<Mpc> values_;
  std::vector<Mpc> roots_;
};

struct Detour {
  Mpc centre;
  double side;  // 1 passes above
};

/// Adds the integral from 0 to infinity to `rule`, passing a pole on the given side.
void integrate(GaussLegendre& rule, PathIntegrand integrand, const Arguments& arguments,
               double pole_side) {
  std::vector<Mpc> singularities;
  std::vector<Detour> detours;
  double farthest = 0;
  for (std::size_t i = 0; i < arguments.values.size(); ++i) {
    const Mpc s = sqrt(-Mpc(ComplexBall(arguments[i])));
    const auto same = [&](const Detour& other) { return abs(other.centre - s) == 0; };
    if (arguments[i].on_cut() && std::ranges::none_of(detours, same)) {
      const double own_side = arguments[i].im.sign_bit() ? -1 : 1;
      detours.push_back({s, integrand.is_pole(i) ? pole_side : own_side});
    }
    if (!arguments[i].is_zero()) {
      singularities.insert(singularities.end(), {s, -s});
      farthest = std::max(farthest, abs(s));
    }
  }
  std::ranges::sort(detours, [](const Detour& a, const Detour& b) {
    return (a.centre - b.centre).nearest().real() < 0;
  });

  const GaussLegendre::Integrand f = std::ref(integrand);
  Mpc position;
  const auto go_to = [&](const Mpc& next) {
    rule.segment(f, position, next, singularities);
    position = next;
  };
  for (const Detour& detour : detours) {
    double radius = farthest;
    for (const Mpc& s : singularities) {
      const double distance = abs(s - detour.centre);
      radius = distance == 0 ? radius : std::min(radius, distance / 4);
    }
    go_to(detour.centre - radius);
    go_to(detour.centre + Mpc(0, detour.side * radius));
    go_to(detour.centre + radius);
  }
  go_to(4 * farthest);
  // The rest, with u = position / (1 - v).
  rule.panel(
      [&](const Mpc& v) { return f(position / (1.0 - v)) * position / ((1.0 - v) * (1.0 - v)); },
      0.0, 1.0);
}

}  // namespace

ComplexBall by_quadrature(Integral integral, const Arguments& arguments, long bits) {
  const Precision precision(bits + 80);
  const PathIntegrand integrand(integral, arguments);
  const std::size_t last = arguments.values.size() - 1;
  const bool principal = integrand.is_pole(last) && arguments[last].on_cut();
  GaussLegendre rule(bits);
  integrate(rule, integrand, arguments, 1);
  if (principal) {
    integrate(rule, integrand, arguments, -1);
  }
  ComplexBall value = ldexp(rule.total.ball(), principal ? -1 : 0);
  value.widen(ldexp(Ball(rule.size).upper(), -bits));
  return value;
}

}  // namespace carlson::reference
