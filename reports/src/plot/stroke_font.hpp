// Lettering for PNG files, so that they need no font on the machine.
#pragma once

#include <vector>

#include "plot/canvas.hpp"

namespace carlson::reports {

/// The pen strokes of a character, 4 units wide. The baseline is y = 0 and capitals reach y = 6.
std::vector<std::vector<Position>> strokes_of(char character);

}  // namespace carlson::reports
