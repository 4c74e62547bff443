#include "catalog/legendre_domains.hpp"

#include <carlson/inverse.hpp>
#include <numbers>

#include "catalog/unusual.hpp"

namespace carlson::harness {
namespace {

constexpr double kQuarterTurn = std::numbers::pi / 2;

/// Starts as an ordinary call. Each domain then changes what it is about.
class Call {
 public:
  Call(const LegendreShape& shape, Random& random)
      : shape_(shape),
        random_(random),
        phi_(random.uniform(0, kQuarterTurn)),
        k_(random.uniform()),
        n_(random.uniform(-1, 1)) {}

  [[nodiscard]] Point point() const {
    Point point;
    for (const auto& [present, value] : {std::pair<bool, Complex>{shape_.has_phi, phi_},
                                         {true, {k_, k_im_}},
                                         {shape_.has_n, n_}}) {
      if (present) {
        point[point.size++] = value;
      }
    }
    return point;
  }

  void ordinary() {}

  void wide() {
    phi_ = random_.either_sign(any_size(random_));
    const double size = any_size(random_);
    k_ = shape_.takes_m && random_.one_in(2) ? -size : std::min(size, 1 / size);
    n_ = random_.either_sign(any_size(random_));
    keep_inside();
  }

  void amplitude() {
    if (random_.one_in(4)) {
      modulus();
    }
    if (random_.one_in(3)) {
      phi_ = random_.log_uniform(1e-20, 1e25);
    } else {
      const int count = random_.between(1, random_.pick({2, 8, 100, 10'000'000, 2'000'000'000}));
      phi_ = random_.near(count * kQuarterTurn);
    }
    phi_ = random_.either_sign(phi_);
    keep_inside();
  }

  void modulus() {
    const std::size_t choice = random_.below(shape_.takes_m ? 6 : 4);
    if (choice < 3) {
      k_ = choice == 0 ? random_.small(0, 80) : 1 - random_.small(0, 55);
    } else {
      k_ = choice == 3 ? -random_.uniform() : -random_.log_uniform(1e-20, 1e30);
    }
    if (random_.one_in(2)) {
      phi_ = random_.one_in(2) ? random_.near(kQuarterTurn) : random_.uniform(-10, 10);
    }
    keep_inside();
  }

  void characteristic() {
    if (random_.one_in(2)) {
      amplitude();
    }
    const std::size_t choice = random_.below(4);
    if (choice < 2) {
      n_ = random_.near(choice == 0 ? 1 : parameter());
    } else {
      n_ = choice == 2 ? -random_.log_uniform(1, 1e30) : random_.either_sign(random_.small(0, 80));
    }
  }

  void principal_value() {
    if (random_.one_in(3)) {
      modulus();
    }
    n_ = 1 + random_.log_uniform(1e-15, random_.one_in(4) ? 1e30 : 1e3);
    if (random_.one_in(2)) {
      phi_ = random_.near(rc_asin(1.0, std::sqrt(n_)));  // the pole
    }
    if (random_.one_in(4)) {
      phi_ += random_.between(-3, 3) * std::numbers::pi;
    }
  }

  /// Up to the last amplitude with a real value, and just past it.
  void edge() {
    const double excess = random_.log_uniform(1e-15, random_.one_in(8) ? 1e300 : 1e3);
    k_ = shape_.edge == Edge::above_one ? 1 + excess : -excess;
    const double last = rc_asin(1.0, shape_.takes_m ? std::sqrt(1 + excess) : k_);
    phi_ = random_.either_sign(random_.one_in(3) ? random_.uniform(0, last) : random_.near(last));
    n_ *= 4;
  }

  void special() {
    phi_ = random_.one_in(6) ? random_.between(-4, 4) * kQuarterTurn : special_real(random_);
    k_ = special_real(random_);
    n_ = special_real(random_);
  }

  void complex() { set(random_.around(random_.mild())); }
  void complex_wide() { set(wide_complex(random_)); }
  void complex_special() { set(special_complex(random_)); }

  void complex_near_cut() {
    const double re = random_.one_in(4) ? random_.near(1) : 1 + random_.mild();
    set(beside_axis(random_, shape_.takes_m ? re : random_.either_sign(re)));
  }

 private:
  [[nodiscard]] double parameter() const { return shape_.takes_m ? k_ : k_ * k_; }

  void set(Complex z) {
    k_ = z.real();
    k_im_ = z.imag();
  }

  /// A negative m limits the amplitude of Heuman's lambda.
  void keep_inside() {
    if (shape_.edge == Edge::below_zero && parameter() < 0) {
      phi_ = rc_asin(random_.uniform(-1, 1), std::sqrt(1 - k_));
    }
  }

  const LegendreShape& shape_;
  Random& random_;
  double phi_;
  double k_;  // or m
  double n_;
  double k_im_ = 0;
};

}  // namespace

std::vector<Domain> legendre_domains(const LegendreShape& shape) {
  std::vector<Domain> domains;
  const auto add = [&](bool applies, const std::string& name, void (Call::*change)()) {
    if (applies) {
      domains.push_back({name, name.starts_with("complex"), [=](Random& random) {
                           Call call(shape, random);
                           (call.*change)();
                           return call.point();
                         }});
    }
  };
  add(true, "real", &Call::ordinary);
  add(true, "real-wide", &Call::wide);
  add(shape.has_phi, "real-amplitude", &Call::amplitude);
  add(true, "real-modulus", &Call::modulus);
  add(shape.has_n, "real-characteristic", &Call::characteristic);
  add(shape.edge == Edge::above_one || (shape.edge == Edge::below_zero && shape.takes_m),
      "real-edge", &Call::edge);
  add(shape.has_n, "principal-value", &Call::principal_value);
  add(true, "special", &Call::special);
  add(shape.is_complex, "complex", &Call::complex);
  add(shape.is_complex, "complex-wide", &Call::complex_wide);
  add(shape.is_complex, "complex-near-cut", &Call::complex_near_cut);
  add(shape.is_complex, "complex-special", &Call::complex_special);
  return domains;
}

}  // namespace carlson::harness
