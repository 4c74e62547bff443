#pragma once

#include "catalog/catalog.hpp"

namespace carlson::harness {

/// A shorter and plainer input that `keeps` still accepts. What it then has of the unusual is what
/// the fault needs.
Point shrink(const Function& function, Point point, const std::function<bool(const Point&)>& keeps);

}  // namespace carlson::harness
