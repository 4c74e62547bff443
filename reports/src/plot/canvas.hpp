// What a figure is drawn on. Coordinates are in pixels from the top left.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace carlson::reports {

using Colour = std::array<std::uint8_t, 3>;

struct Position {
  double x;
  double y;
};

struct Box {
  double x;
  double y;
  double width;
  double height;
};

/// Pixels as indices into a palette, row by row from the top. Without a palette, as RGB.
struct Image {
  std::size_t width;
  std::size_t height;
  std::vector<Colour> palette;
  std::vector<std::uint8_t> pixels;
};

std::string encode_png(const Image& image);

enum class Anchor { start, middle, end, middle_upwards };

class Canvas {
 public:
  virtual ~Canvas() = default;

  /// In the colour of text.
  virtual void line(Position from, Position to) = 0;

  /// `at` is on the baseline. Characters are about kCharacterWidth wide.
  virtual void text(Position at, Anchor anchor, const std::string& words) = 0;

  virtual void fill(const Box& box, Colour colour) = 0;
  virtual void image(const Box& box, const Image& picture) = 0;

  /// The bytes of the file.
  virtual std::string finish() = 0;
};

constexpr double kCharacterWidth = 6.6;

/// Inside a page it takes the page's colours, and otherwise it is black on white.
std::unique_ptr<Canvas> make_svg_canvas(double width, double height, bool inside_page);
std::unique_ptr<Canvas> make_png_canvas(double width, double height);

}  // namespace carlson::reports
