#include <carlson/symmetric.hpp>

#include "catalog/native.hpp"
#include "catalog/symmetric_domains.hpp"

namespace carlson::harness {

std::vector<Function> symmetric_functions() {
  const std::string family = "Symmetric integrals";
  return {
      {"rf",
       family,
       {"x", "y", "z"},
       "x, y, z >= 0, or complex",
       reference::rf,
       real_and_complex<3>([](double, auto... a) { return rf(a...); }),
       real_and_complex<3>([](double r, auto... a) { return fast::rf(a..., r); }),
       symmetric_domains({.arity = 3, .may_vanish = 3})},
      {"rc",
       family,
       {"x", "y"},
       "x >= 0 and any y, or complex",
       reference::rc,
       real_and_complex<2>([](double, auto... a) { return rc(a...); }),
       real_and_complex<2>([](double r, auto... a) { return fast::rc(a..., r); }),
       symmetric_domains({.arity = 2, .may_vanish = 1, .has_pole = true})},
      {"rd",
       family,
       {"x", "y", "z"},
       "x, y, z >= 0, or complex",
       reference::rd,
       real_and_complex<3>([](double, auto... a) { return rd(a...); }),
       real_and_complex<3>([](double r, auto... a) { return fast::rd(a..., r); }),
       symmetric_domains({.arity = 3, .may_vanish = 2})},
      {"rj",
       family,
       {"x", "y", "z", "p"},
       "x, y, z >= 0 and any p, or complex",
       reference::rj,
       real_and_complex<4>([](double, auto... a) { return rj(a...); }),
       real_and_complex<4>([](double r, auto... a) { return fast::rj(a..., r); }),
       symmetric_domains({.arity = 4, .may_vanish = 3, .has_pole = true})},
      {"rg",
       family,
       {"x", "y", "z"},
       "x, y, z >= 0, or complex",
       reference::rg,
       real_and_complex<3>([](double, auto... a) { return rg(a...); }),
       real_and_complex<3>([](double r, auto... a) { return fast::rg(a..., r); }),
       symmetric_domains({.arity = 3, .may_vanish = 3, .is_rg = true})},
  };
}

}  // namespace carlson::harness
