#pragma once

#include <stdexcept>

namespace carlson::datasets {

/// Something that the user gave is wrong. The message is one line, and names the cause and the
/// place.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace carlson::datasets
