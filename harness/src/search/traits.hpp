#pragma once

#include "catalog/catalog.hpp"

namespace carlson::harness {

/// Something unusual about an input.
struct Trait {
  std::string kind;  // the same for every degree of it, like "p near z"
  std::string text;  // like "p within 1e-12 of z"
};

std::vector<Trait> traits_of(const Function& function, const Point& point);

}  // namespace carlson::harness
