// Draws the figures of a map: one for each panel, or a single one for a sweep.
#pragma once

#include <carlson/reports/map.hpp>

#include "plot/canvas.hpp"

namespace carlson::reports {

struct FigureLayout {
  double width;
  double height;
  Box plot;  // where the cells are
};

FigureLayout figure_layout(const Map& map);
std::size_t figure_count(const Map& map);
void draw_figure(Canvas& canvas, Position corner, const Map& map, std::size_t index);

/// Whether a panel holds errors or residuals, and so belongs to an implementation.
inline bool is_measured(const Panel& panel) {
  return panel.kind == "error" || panel.kind == "residual";
}

}  // namespace carlson::reports
