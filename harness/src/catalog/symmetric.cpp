#include <carlson/symmetric.hpp>

#include "catalog/catalog.hpp"
#include "catalog/coincident.hpp"
#include "catalog/ties.hpp"
#include "catalog/unusual.hpp"

namespace carlson::harness {
namespace {

struct Shape {
  std::size_t arity;
  std::size_t may_vanish;  // how many of the first arguments may be the zero of a complete integral
  bool has_pole = false;   // the last argument may be negative
  bool is_rg = false;
};

template <class One>
Point each(const Shape& shape, One draw) {
  Point point(shape.arity, false);
  for (Complex& value : point.all()) {
    value = draw();
  }
  return point;
}

Point scaled_by(int exponent, Point point) {
  for (Complex& z : point.all()) {
    z = times_power_of_two(z, exponent);
  }
  return point;
}

/// Every argument times one number of any exponent.
Point at_any_scale(Random& random, Point point) {
  return scaled_by(random.exponent(-1060, 1010), point);
}

Point real(const Shape& shape, Random& random) {
  return each(shape, [&] { return random.mild(); });
}

Point real_wide(const Shape& shape, Random& random) {
  switch (random.below(4)) {
    case 0:
      return at_any_scale(random, real(shape, random));
    case 1:
      return each(shape, [&] { return random.log_uniform(1e-40, 1e40); });
    default:
      return each(shape, [&] { return random.wide(); });
  }
}

Point with_zero(const Shape& shape, Random& random, Point point) {
  point[random.below(shape.may_vanish)] = 0;
  if (shape.is_rg && random.one_in(8)) {
    point[random.below(shape.may_vanish)] = 0;
  }
  return point;
}

/// Each argument after the first is, more often than not, at or near an earlier one.
Point clustered(Random& random, Point point) {
  for (std::size_t i = 1; i < point.size; ++i) {
    if (i == 1 || !random.one_in(3)) {
      const Complex earlier = point[random.below(i)];
      point[i] = {random.near(earlier.real()),
                  earlier.imag() == 0 ? 0 : random.near(earlier.imag())};
    }
  }
  random.shuffle(point.all());
  return point;
}

Point real_clustered(const Shape& shape, Random& random) {
  return clustered(random, random.one_in(4) ? real_wide(shape, random) : real(shape, random));
}

Point real_complete(const Shape& shape, Random& random) {
  const auto draw = random.pick({real, real, real_wide, real_clustered});
  return with_zero(shape, random, draw(shape, random));
}

Point principal_value(const Shape& shape, Random& random) {
  const auto draw = random.pick({real, real, real_wide, real_clustered, real_complete});
  Point point = draw(shape, random);
  const std::size_t last = shape.arity - 1;
  point[last] = -point[last].real();
  if (shape.arity == 4 && random.one_in(4)) {
    const auto f = [](const Point& p) {
      return rj(p[0].real(), p[1].real(), p[2].real(), p[3].real());
    };
    if (const auto zero = zero_between(f, real(shape, random), last, -1e4, -1e-4)) {
      point = *zero;
      point[last] = random.near(point[last].real());
    }
  }
  return point;
}

Point complex(const Shape& shape, Random& random) {
  return each(shape, [&] { return random.around(random.mild()); });
}

Point complex_wide(const Shape& shape, Random& random) {
  switch (random.below(4)) {
    case 0:
      return at_any_scale(random, complex(shape, random));
    case 1:
      return each(shape, [&] { return random.around(random.log_uniform(1e-40, 1e40)); });
    default:
      return each(shape, [&] { return wide_complex(random); });
  }
}

Point complex_near_cut(const Shape& shape, Random& random) {
  Point point = each(shape, [&] {
    return random.one_in(3) ? random.around(random.mild()) : beside_axis(random, -random.mild());
  });
  point[random.below(shape.arity)] = beside_axis(random, -random.mild());
  return point;
}

Point complex_straddle(const Shape& shape, Random& random) {
  const double re = -random.mild();
  const Complex u(re, re * random.small(0, 56));
  Point point = each(shape, [&] {
    return Complex{random.near(u.real()), random.either_sign(random.near(u.imag()))};
  });
  point[0] = u;
  point[1] = {point[1].real(), std::copysign(point[1].imag(), -u.imag())};
  if (shape.arity > 2 && random.one_in(3)) {
    point[2] = random.around(random.mild());
  }
  random.shuffle(point.all());
  return point;
}

Point complex_clustered(const Shape& shape, Random& random) {
  Point point = clustered(random, complex(shape, random));
  if (random.one_in(3)) {  // a conjugate pair among real numbers
    point = real(shape, random);
    point[0] = random.around(random.mild());
    point[1] = std::conj(point[0]);
  }
  return point;
}

Point complex_complete(const Shape& shape, Random& random) {
  if (shape.is_rg && random.one_in(4)) {
    const double modulus = random.mild();
    const auto f = [](const Point& p) {
      const Complex x(p[0].real(), p[1].real());
      return rg(x, std::conj(x), 0.0).real();
    };
    if (const auto zero = zero_between(f, {0.0, modulus}, 0, -modulus, -modulus / 2)) {
      const Complex x(random.near((*zero)[0].real()), modulus);
      return {x, std::conj(x), 0.0};
    }
  }
  const auto draw =
      random.pick({complex, complex, complex_wide, complex_near_cut, complex_straddle});
  return with_zero(shape, random, draw(shape, random));
}

Point complex_principal_value(const Shape& shape, Random& random) {
  const auto draw =
      random.pick({complex, complex, complex_near_cut, complex_clustered, complex_complete});
  Point point = draw(shape, random);
  const double p = random.one_in(4) ? random.log_uniform(1e-40, 1e40) : random.mild();
  point[shape.arity - 1] = {-p, random.either_sign(0.0)};
  return point;
}

/// Far apart in size, and some so near the cut that a quotient of their sums is on it, to any
/// ordinary precision.
Point complex_wide_cut(const Shape& shape, Random& random) {
  const double reach = random.pick({1e6, 1e18, 1e60, 1e150});
  return each(shape, [&] {
    const double size = random.log_uniform(1 / reach, reach);
    return random.one_in(2) ? random.around(size)
                            : Complex(-size, random.either_sign(size * random.small(20, 400)));
  });
}

/// Exact squares that are often equal or related, with the pole where a duplication takes it to
/// zero; on the cut or just beside it, and at any scale.
Point complex_coincident(const Shape& shape, Random& random) {
  const std::array<Complex, 3> squares = three_squares(random);
  Point point(shape.arity, true);
  for (std::size_t i = 0; i < point.size; ++i) {
    point[i] = i < 3 ? squares.at(i) : gaussian_square(random);
    if (i > 0 && random.one_in(5)) {
      const Complex earlier = point[random.below(i)];
      point[i] = random.pick({earlier, earlier, std::conj(earlier), -earlier});
    }
  }
  if (random.one_in(6)) {
    point = with_zero(shape, random, point);
  }
  if (shape.arity == 4 && !random.one_in(4)) {
    const Complex p = vanishing_pole(point, random.pick({1, 1, 1, 2, 2, 3}));
    point[3] = {p.real(), p.imag() == 0 ? random.either_sign(0.0) : p.imag()};
  }
  if (random.one_in(4)) {
    point = lifted(random, point);
  }
  return scaled_by(2 * (random.one_in(4) ? random.exponent(-500, 500) : random.between(-2, 2)),
                   point);
}

Point complex_nearly_real(const Shape& shape, Random& random) {
  const auto last = shape.has_pole ? principal_value : real_clustered;
  const auto draw = random.pick({real, real, real, real_complete, real_clustered, last, last});
  return nearly_real(random, draw(shape, random), shape.arity);
}

Point special(const Shape& shape, Random& random) {
  return each(shape, [&] { return special_real(random); });
}

Point complex_special(const Shape& shape, Random& random) {
  return each(shape, [&] { return special_complex(random); });
}

std::vector<Domain> symmetric_domains(const Shape& shape) {
  std::vector<Domain> domains;
  const auto add = [&](const std::string& name, Point (*draw)(const Shape&, Random&)) {
    if (shape.has_pole || !name.ends_with("principal-value")) {
      domains.push_back(
          {name, name.starts_with("complex"), [=](Random& random) { return draw(shape, random); }});
    }
  };
  add("real", real);
  domains.back().is_mild = true;
  add("real-wide", real_wide);
  add("real-complete", real_complete);
  add("real-clustered", real_clustered);
  add("principal-value", principal_value);
  add("special", special);
  add("complex", complex);
  add("complex-wide", complex_wide);
  add("complex-complete", complex_complete);
  add("complex-clustered", complex_clustered);
  add("complex-near-cut", complex_near_cut);
  add("complex-wide-cut", complex_wide_cut);
  add("complex-straddle", complex_straddle);
  add("complex-principal-value", complex_principal_value);
  add("complex-special", complex_special);
  add("complex-coincident", complex_coincident);
  add("complex-nearly-real", complex_nearly_real);
  return domains;
}

Function symmetric(std::string_view name, const std::string& valid, const Shape& shape,
                   Draw tie = nullptr) {
  Function f(name, "Symmetric integrals", valid + ", or complex", symmetric_domains(shape));
  f.add_ties(tie);
  return f;
}

}  // namespace

std::vector<Function> symmetric_functions() {
  return {symmetric("rf", "x, y, z >= 0", {.arity = 3, .may_vanish = 3}),
          symmetric("rc", "x >= 0 and any y", {.arity = 2, .may_vanish = 1, .has_pole = true},
                    tie_of_rc),
          symmetric("rd", "x, y, z >= 0", {.arity = 3, .may_vanish = 2}, tie_of_rd),
          symmetric("rj", "x, y, z >= 0 and any p", {.arity = 4, .may_vanish = 3, .has_pole = true},
                    tie_of_rj),
          symmetric("rg", "x, y, z >= 0", {.arity = 3, .may_vanish = 3, .is_rg = true})};
}

}  // namespace carlson::harness
