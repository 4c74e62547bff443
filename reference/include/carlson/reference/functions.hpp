// Each function encloses its value at the thread's Precision. settle.hpp chooses that precision.
#pragma once

#include <carlson/reference/ball.hpp>

namespace carlson::reference {

enum class Kind {
  finite,
  plus_infinity,
  minus_infinity,
  complex_infinity,  // of no particular direction
  undefined,         // a NaN argument, or outside the domain
};

struct Enclosure {
  // NOLINTBEGIN(google-explicit-constructor)
  Enclosure(Kind special) : kind(special) {}
  Enclosure(const Ball& real) : value(real) {}
  Enclosure(const ComplexBall& z) : value(z) {}
  // NOLINTEND(google-explicit-constructor)
  explicit Enclosure(const ExactComplex& z) : value(z), exact(z) {}

  Kind kind = Kind::finite;
  ComplexBall value;                  // not known() if the precision was too low to say anything
  std::optional<ExactComplex> exact;  // where the value is recognised as rational
};

using Function = Enclosure (*)(const Arguments&);

Enclosure rf(const Arguments& arguments);
Enclosure rc(const Arguments& arguments);
Enclosure rd(const Arguments& arguments);
Enclosure rj(const Arguments& arguments);
Enclosure rg(const Arguments& arguments);

}  // namespace carlson::reference
