#include "commands/figures.hpp"

#include <carlson/reports/formats.hpp>

#include "commands/options.hpp"

namespace carlson::harness {
namespace {

/// A map with rows missing is not saved.
Rendering of_map(std::string (*format)(const reports::Map&)) {
  return [format](const reports::Report& report, const Invocation&) {
    try {
      return report.partial ? std::nullopt : std::optional(format(report.maps.at(0)));
    } catch (const reports::FormatError& error) {
      throw InputError(error.what());
    }
  };
}

void apply_style(reports::Map& map, const Invocation& invocation) {
  try {
    restyle(map, {invocation.text("title"), invocation.text("x-label"), invocation.text("y-label"),
                  invocation.text("colour-range"), invocation.text("figure-size"),
                  invocation.text("dpi"), invocation.text("panels")});
  } catch (const reports::FormatError& error) {
    throw InputError(error.what());
  }
}

}  // namespace

Options figure_options() {
  return {rendered("--pdf", "save the plots", of_map(reports::to_pdf)),
          rendered("--png", "save the plots", of_map(reports::to_png)),
          rendered("--svg", "save the plots", of_map(reports::to_svg)),
          rendered("--csv", "save the grid", of_map(reports::to_csv)),
          {"--title", "TEXT", "of the plots"},
          {"--x-label", "TEXT", "of the horizontal axis"},
          {"--y-label", "TEXT", "of the vertical axis"},
          {"--colour-range,--color-range", "A:B", "errors at the ends of the colour scale"},
          {"--panels", "LIST", "which of error, phase, modulus and condition to save"},
          {"--figure-size", "WxH[in|cm|mm|pt|px]", "of the saved plots"},
          {"--dpi", "N", "of the PNG (192)"}};
}

void check_figure_options(const Invocation& invocation) {
  reports::Map none;
  apply_style(none, invocation);
}

void style_maps(reports::Report& report, const Invocation& invocation) {
  for (const Option& option : figure_options()) {
    if (report.maps.empty() && invocation.has(option.name())) {
      throw InputError("--" + option.name() + " needs a report with a map");
    }
  }
  for (reports::Map& map : report.maps) {
    apply_style(map, invocation);
  }
}

}  // namespace carlson::harness
