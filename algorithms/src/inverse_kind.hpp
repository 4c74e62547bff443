#pragma once

namespace carlson::detail {

enum class Inverse { log, atan, atanh, asin, asinh, acos, acosh };

}  // namespace carlson::detail
