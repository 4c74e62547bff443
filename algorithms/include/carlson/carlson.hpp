// Elliptic integrals in double precision, correctly rounded.
#pragma once

#include <carlson/symmetric.hpp>
