#include <algorithm>
#include <cmath>

#include "plot/canvas.hpp"
#include "plot/stroke_font.hpp"

namespace carlson::reports {
namespace {

constexpr double kZoom = 2;  // pixels of the file for each of the figure, as print needs

class PngCanvas : public Canvas {
 public:
  PngCanvas(double width, double height)
      : image_{pixel(width),
               pixel(height),
               {},
               std::vector<std::uint8_t>(3 * pixel(width) * pixel(height), 255)} {}

  void line(Position from, Position to) override {
    constexpr double kHalfWidth = 0.5;
    const Position along{to.x - from.x, to.y - from.y};
    const double length = std::max(along.x * along.x + along.y * along.y, 1e-12);
    const Box reach{std::min(from.x, to.x) - 2, std::min(from.y, to.y) - 2, std::abs(along.x) + 4,
                    std::abs(along.y) + 4};
    for_pixels(reach, [&](Position at, std::uint8_t* rgb) {
      const Position offset{at.x - from.x, at.y - from.y};
      const double t = std::clamp((offset.x * along.x + offset.y * along.y) / length, 0.0, 1.0);
      const double distance = std::hypot(offset.x - t * along.x, offset.y - t * along.y);
      const double light = std::clamp((distance - kHalfWidth) * kZoom + 0.5, 0.0, 1.0);
      std::for_each(rgb, rgb + 3, [&](std::uint8_t& c) {
        c = std::min(c, static_cast<std::uint8_t>(255 * light));
      });
    });
  }

  void text(Position at, Anchor anchor, const std::string& words) override {
    const double width = kCharacterWidth * static_cast<double>(words.size());
    double start = anchor == Anchor::start ? 0 : -width / (anchor == Anchor::end ? 1 : 2);
    for (const char character : words) {
      const auto place = [&](Position p) {
        const double forward = start + 1 + 1.1 * p.x;
        const double up = 1.45 * p.y;
        return anchor == Anchor::middle_upwards ? Position{at.x - up, at.y - forward}
                                                : Position{at.x + forward, at.y - up};
      };
      for (const std::vector<Position>& stroke : strokes_of(character)) {
        for (std::size_t i = 1; i < stroke.size(); ++i) {
          line(place(stroke[i - 1]), place(stroke[i]));
        }
      }
      start += kCharacterWidth;
    }
  }

  void fill(const Box& box, Colour colour) override {
    for_pixels(box, [&](Position /*at*/, std::uint8_t* rgb) { std::ranges::copy(colour, rgb); });
  }

  void image(const Box& box, const Image& picture) override {
    const auto index = [](double share, std::size_t count) {
      return std::min(static_cast<std::size_t>(std::max(share, 0.0) * static_cast<double>(count)),
                      count - 1);
    };
    for_pixels(box, [&](Position at, std::uint8_t* rgb) {
      const std::size_t column = index((at.x - box.x) / box.width, picture.width);
      const std::size_t row = index((at.y - box.y) / box.height, picture.height);
      std::ranges::copy(picture.palette.at(picture.pixels[row * picture.width + column]), rgb);
    });
  }

  std::string finish() override { return encode_png(image_); }

 private:
  static std::size_t pixel(double coordinate) {
    return coordinate > 0 ? static_cast<std::size_t>(std::lround(coordinate * kZoom)) : 0;
  }

  template <class Paint>
  void for_pixels(const Box& box, Paint paint) {
    for (std::size_t y = pixel(box.y); y < std::min(pixel(box.y + box.height), image_.height);
         ++y) {
      for (std::size_t x = pixel(box.x); x < std::min(pixel(box.x + box.width), image_.width);
           ++x) {
        paint({(static_cast<double>(x) + 0.5) / kZoom, (static_cast<double>(y) + 0.5) / kZoom},
              &image_.pixels[3 * (y * image_.width + x)]);
      }
    }
  }

  Image image_;
};

}  // namespace

std::unique_ptr<Canvas> make_png_canvas(double width, double height) {
  return std::make_unique<PngCanvas>(width, height);
}

}  // namespace carlson::reports
