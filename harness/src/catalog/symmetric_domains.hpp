#pragma once

#include "catalog/catalog.hpp"

namespace carlson::harness {

struct Shape {
  std::size_t arity;
  std::size_t may_vanish;  // how many of the first arguments may be the zero of a complete integral
  bool has_pole = false;   // the last argument may be negative
  bool is_rg = false;
};

std::vector<Domain> symmetric_domains(const Shape& shape);

/// Zeros, ones, infinities, NaN and the ends of the range, of either sign, among ordinary numbers.
double special_real(Random& random);

/// Mostly small Gaussian integers, which make exact coincidences.
Complex special_complex(Random& random);

/// With this real part, from on the axis to 45 degrees off it.
Complex beside_axis(Random& random, double re);

Complex wide_complex(Random& random);

}  // namespace carlson::harness
