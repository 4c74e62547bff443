// The integral of 1 / sqrt(q1 q2), from (4.28) of the paper. The arguments of its R_F are squares,
// and one duplication with their signed roots continues it past the crossing of the diagonals.
#include "call.hpp"
#include "integrals.hpp"

namespace carlson::reference {
namespace {

/// The point t / w.
struct Limit {
  explicit Limit(const Exact& x)
      : t(x.is_infinite() ? mpq_class(x.sign_bit() ? -1 : 1) : x.rational()),
        w(x.is_infinite() ? 0 : 1) {}
  mpq_class t;
  int w;
};

/// An infinite coefficient decides signs as a very large one does.
mpq_class coefficient(const Exact& c) {
  return c.is_infinite() ? mpq_class(mpz_class(c.sign_bit() ? -1 : 1) << 8192U) : c.rational();
}

/// f + 2gt + ht^2 between x and y, times the sign that it has there.
struct Polynomial {
  Polynomial(const Exact* given, const Limit& x, const Limit& y) {
    const mpq_class f = coefficient(given[0]);
    const mpq_class g = coefficient(given[1]);
    const mpq_class h = coefficient(given[2]);
    const auto polar_form = [&](const Limit& u, const Limit& v) -> mpq_class {
      return f * (u.w * v.w) + g * (u.t * v.w + v.t * u.w) + h * u.t * v.t;
    };
    at_x = polar_form(x, x);
    at_y = polar_form(y, y);
    between = polar_form(x, y);
    discriminant = g * g - f * h;
    sign = at_x + at_y != 0 ? sgn(at_x + at_y) : sgn(at_x != 0 ? at_x : between);
    at_x *= sign;
    at_y *= sign;
    between *= sign;
  }

  [[nodiscard]] bool changes_sign() const {
    return at_x < 0 || at_y < 0 || (between < 0 && discriminant > 0);
  }

  [[nodiscard]] bool has_double_zero() const { return discriminant == 0 && between <= 0; }

  /// between + sqrt(q(x) q(y)), without cancellation.
  [[nodiscard]] Ball zeta_squared(const mpq_class& length) const {
    const Ball spread = sqrt(ball(at_x * at_y)) + ball(abs(between));
    return between < 0 ? ball(-discriminant * length * length) / spread : spread;
  }

  static Ball ball(const mpq_class& x) {
    Ball result;
    result.finish({}, mpfr_set_q(result.mid, x.get_mpq_t(), MPFR_RNDN));
    return result;
  }

  mpq_class at_x;
  mpq_class at_y;
  mpq_class between;  // f + g (x + y) + hxy
  mpq_class discriminant;
  int sign;
};

/// R_F(a^2, b^2, c^2), continued in a, b and c.
template <class T>
T rf_of_squares(const T& a, const T& b, const T& c) {
  return ldexp(balls::rf((a + b) * (a + c), (a + b) * (b + c), (a + c) * (b + c)), 1);
}

struct Piece {
  Piece(const Exact* coefficients, const Limit& lower, const Limit& upper)
      : u(coefficients, upper, lower),
        v(coefficients + 3, upper, lower),
        length(upper.t * lower.w - lower.t * upper.w) {}

  [[nodiscard]] bool is_real() const {
    return !u.changes_sign() && !v.changes_sign() && u.sign * v.sign >= 0;
  }

  [[nodiscard]] bool diverges() const {
    return u.has_double_zero() || v.has_double_zero() || (u.at_x == 0 && v.at_x == 0) ||
           (u.at_y == 0 && v.at_y == 0);
  }

  /// Where the paper's T and V vanish, the integral is 2/U, which may be rational.
  [[nodiscard]] std::optional<Exact> rational() const {
    if (u.discriminant * v.discriminant != 0 ||
        2 * u.between * v.between != u.at_x * v.at_y + u.at_y * v.at_x) {
      return std::nullopt;
    }
    const auto first = exact_sqrt(Exact(mpq_class(u.at_x * v.at_y)));
    const auto second = exact_sqrt(Exact(mpq_class(u.at_y * v.at_x)));
    if (!first || !second) {
      return std::nullopt;
    }
    return Exact(mpq_class(2 * length)) / (first->re + second->re);
  }

  [[nodiscard]] Ball integral() const {
    const auto ball = Polynomial::ball;
    const mpq_class product = u.discriminant * v.discriminant;
    const Ball z = sqrt(u.zeta_squared(length) * v.zeta_squared(length));
    const Ball offset = ball(length * length) * sqrt(ball(abs(product))) / z;
    const Ball c = sqrt(ball(u.at_x * v.at_y)) + sqrt(ball(u.at_y * v.at_x));
    const Ball value = product >= 0
                           ? rf_of_squares(z + offset, z - offset, c)
                           : rf_of_squares(ComplexBall(z, offset), {z, -offset}, ComplexBall(c)).re;
    return ball(2 * length) * value;
  }

  Polynomial u;
  Polynomial v;
  mpq_class length;
};

}  // namespace

Enclosure quartic(const Arguments& arguments) {
  const auto a = real_arguments<8>(arguments);
  if (!a || (*a)[6] == (*a)[7]) {
    return a ? exactly(0.0) : Kind::undefined;
  }
  const Limit lower((*a)[6]);
  const Limit upper((*a)[7]);
  std::vector<Piece> pieces;
  if (lower.w == 0 && upper.w == 0) {
    pieces = {Piece(a->data(), lower, Limit(0.0)), Piece(a->data(), Limit(0.0), upper)};
  } else {
    pieces.emplace_back(a->data(), lower, upper);
  }
  if (!std::ranges::all_of(pieces, &Piece::is_real) ||
      pieces.front().u.sign != pieces.back().u.sign) {
    return Kind::undefined;
  }
  if (std::ranges::any_of(pieces, &Piece::diverges)) {
    return infinity((*a)[7] < (*a)[6]);
  }
  if (std::any_of(a->begin(), a->begin() + 6, [](const Exact& c) { return c.is_infinite(); })) {
    return exactly(0.0);
  }
  if (pieces.size() == 2) {
    return pieces[0].integral() + pieces[1].integral();
  }
  const std::optional<Exact> rational = pieces[0].rational();
  return rational ? exactly(*rational) : pieces[0].integral();
}

}  // namespace carlson::reference
