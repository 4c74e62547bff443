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

}  // namespace carlson::harness
