#include "plot/style.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <carlson/reports/encoding.hpp>
#include <carlson/reports/formats.hpp>
#include <cmath>
#include <map>
#include <sstream>

namespace carlson::reports {
namespace {

constexpr double kFewestPixels = 100;
constexpr double kMostPixels = 12000;

[[noreturn]] void refuse_option(std::string_view option, const std::string& text,
                                std::string_view cause) {
  throw FormatError(fmt::format("--{} '{}': {}", option, one_line(text.substr(0, 200)), cause));
}

std::vector<std::string> pieces_of(const std::string& text, char separator) {
  std::vector<std::string> pieces;
  std::istringstream stream(text);
  for (std::string piece; std::getline(stream, piece, separator);) {
    pieces.push_back(piece);
  }
  return pieces;
}

/// NaN unless the whole text is one.
double positive_number(const std::string& text) {
  std::istringstream stream(text);
  stream.imbue(std::locale::classic());
  double value = 0;
  return stream >> value && stream.eof() && value > 0 ? value : std::nan("");
}

std::pair<double, double> colour_range_of(const std::string& text) {
  const std::vector<std::string> ends = pieces_of(text, ':');
  if (ends.size() != 2 ||
      !(std::log10(positive_number(ends[0])) < std::log10(positive_number(ends[1])))) {
    refuse_option("colour-range", text,
                  "write A:B with 0 < A < B, such as 0.5:1e3; the scale is logarithmic");
  }
  return {positive_number(ends[0]), positive_number(ends[1])};
}

void read_size(const std::string& text, Style& style) {
  const std::map<std::string, double> units{{"px", 1},
                                            {"in", kUnitsPerInch},
                                            {"cm", kUnitsPerInch / 2.54},
                                            {"mm", kUnitsPerInch / 25.4},
                                            {"pt", kUnitsPerInch / 72}};
  const auto given =
      std::ranges::find_if(units, [&](const auto& unit) { return text.ends_with(unit.first); });
  const std::vector<std::string> sides =
      pieces_of(text.substr(0, text.size() - (given == units.end() ? 0 : 2)), 'x');
  if (sides.size() != 2 || std::isnan(positive_number(sides[0]) + positive_number(sides[1]))) {
    refuse_option("figure-size", text, "write WxH and one of px, in, cm, mm or pt, such as 17x6cm");
  }
  style.in_pixels = given == units.end() || given->first == "px";
  const double unit = style.in_pixels ? 1 : given->second;
  const Size size{unit * positive_number(sides[0]), unit * positive_number(sides[1])};
  const double density = style.in_pixels ? 1 : style.dpi.value_or(kDefaultDpi) / kUnitsPerInch;
  if (density * std::min(size.width, size.height) < kFewestPixels ||
      density * std::max(size.width, size.height) > kMostPixels) {
    refuse_option(
        "figure-size", text,
        fmt::format("each side must come to between {} and {} pixels{}", kFewestPixels, kMostPixels,
                    given == units.end() ? "; add in or cm for a length" : ""));
  }
  style.size = size;
}

std::vector<std::string> panels_of(const std::string& text) {
  const std::vector<std::string> known{"error", "residual", "phase", "modulus", "condition"};
  std::vector<std::string> kinds = pieces_of(text, ',');
  for (std::string& kind : kinds) {
    if (std::ranges::count(known, kind) == 0) {
      refuse_option("panels", text, fmt::format("choose from {}", joined(known, ", ")));
    }
    kind = kind == "residual" ? "error" : kind;
  }
  return kinds;
}

/// With the Greek letters that the names of arguments spell.
std::string in_greek(std::string text) {
  for (const auto& [word, letter] :
       {std::pair<std::string_view, std::string_view>{"phi", "\u03c6"}, {"lambda", "\u03bb"}}) {
    const std::size_t at = text.rfind(word);
    const std::size_t end = at + word.size();
    if (at != std::string::npos && text.find('(', end) == std::string::npos) {
      text.replace(at, word.size(), letter);
    }
  }
  return text;
}

}  // namespace

Style::Style(const Map& map) {
  const FigureOptions options = map.style.value_or(FigureOptions());
  title = options.title.empty() ? in_greek(map.title) : options.title;
  x_label = options.x_label.empty() ? in_greek(map.x.label) : options.x_label;
  y_label = options.y_label.empty() ? in_greek(map.y.label) : options.y_label;
  if (!options.colour_range.empty()) {
    colour_range = colour_range_of(options.colour_range);
  }
  if (!options.dpi.empty()) {
    dpi = positive_number(options.dpi);
    if (!(*dpi >= 24 && *dpi <= 1200)) {
      refuse_option("dpi", options.dpi, "it must be from 24 to 1200");
    }
  }
  if (!options.size.empty()) {
    read_size(options.size, *this);
  }
  panels = panels_of(options.panels);
}

bool Style::shows(const Panel& panel) const {
  return panels.empty() ||
         std::ranges::count(panels, panel.kind == "residual" ? "error" : panel.kind) > 0;
}

std::string without_folders(const std::string& implementation) {
  const std::size_t colon = implementation.find(':');
  if (!implementation.starts_with("exec:") && !implementation.starts_with("plugin:")) {
    return implementation;
  }
  std::vector<std::string> words = pieces_of(implementation.substr(colon + 1), ' ');
  for (std::string& word : words) {
    word.erase(0, word.rfind('/') + 1);
  }
  return joined(words, " ");
}

void restyle(Map& map, const FigureOptions& options) {
  for (const auto member : {&FigureOptions::title, &FigureOptions::x_label, &FigureOptions::y_label,
                            &FigureOptions::colour_range, &FigureOptions::size, &FigureOptions::dpi,
                            &FigureOptions::panels}) {
    if (!(options.*member).empty()) {
      (map.style ? *map.style : map.style.emplace()).*member = options.*member;
    }
  }
  static_cast<void>(Style(map));
}

}  // namespace carlson::reports
