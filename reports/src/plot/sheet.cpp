// A map's figures on one sheet, under its title.
#include <algorithm>
#include <carlson/reports/formats.hpp>
#include <cmath>

#include "plot/figure.hpp"

namespace carlson::reports {
namespace {

constexpr double kTitleHeight = 26;
constexpr double kTitleSize = 14;
constexpr double kSmallestPlot = 90;

class Sheet {
 public:
  explicit Sheet(const Map& map) : style_(map), figures_(make_figures(map, style_)) {
    const std::size_t count = figures_->count();
    if (count == 0) {
      throw FormatError("--panels names none of this map's panels");
    }
    columns_ = count == 4 ? 2 : std::min<std::size_t>(count, 3);
    plot_ = figures_->usual_size();
    const Margins around = figures_->margins(plot_);
    paper_.size = {static_cast<double>(columns_) * (around.left + plot_.width + around.right),
                   title_height() + rows(columns_) * (around.top + plot_.height + around.bottom)};
    paper_.dpi = style_.dpi.value_or(kDefaultDpi);
    paper_.title = style_.title;
    if (style_.size) {
      fit(*style_.size);
    }
  }

  template <class MakeCanvas>
  std::string draw(MakeCanvas make_canvas) const {  // NOLINT(modernize-use-nodiscard)
    const std::unique_ptr<Canvas> canvas = make_canvas(paper_);
    if (title_height() > 0) {
      canvas->text({paper_.size.width / 2, 20}, Anchor::middle,
                   Label{style_.title, "", kTitleSize}.fitted(paper_.size.width - 16));
    }
    const Size cell = cell_size(columns_);
    const Margins around = figures_->margins(plot_);
    const double spare_x = cell.width - around.left - plot_.width - around.right;
    const double spare_y = cell.height - around.top - plot_.height - around.bottom;
    for (std::size_t i = 0; i < figures_->count(); ++i) {
      const std::size_t row = i / columns_;
      figures_->draw(
          *canvas,
          {static_cast<double>(i % columns_) * cell.width + spare_x / 2 + around.left,
           title_height() + static_cast<double>(row) * cell.height + spare_y / 2 + around.top,
           plot_.width, plot_.height},
          i);
    }
    return canvas->finish();
  }

 private:
  /// A title of blanks is none, for a figure that has a caption.
  [[nodiscard]] double title_height() const {
    return style_.title.find_first_not_of(' ') == std::string::npos ? 0 : kTitleHeight;
  }

  [[nodiscard]] double rows(std::size_t columns) const {
    return std::ceil(static_cast<double>(figures_->count()) / static_cast<double>(columns));
  }

  [[nodiscard]] Size cell_size(std::size_t columns) const {
    return {paper_.size.width / static_cast<double>(columns),
            (paper_.size.height - title_height()) / rows(columns)};
  }

  /// The margins depend a little on the plot, so it shrinks until both fit.
  [[nodiscard]] Size plot_within(Size cell) const {
    Size plot = cell;
    for (int i = 0; i < 4 && std::min(plot.width, plot.height) >= kSmallestPlot; ++i) {
      const Margins around = figures_->margins(plot);
      plot = {std::min(plot.width, cell.width - around.left - around.right),
              std::min(plot.height, cell.height - around.top - around.bottom)};
    }
    return plot;
  }

  /// In print, letters keep their size unless the plots would have no room. In a size in pixels
  /// without a resolution, they keep their share of the picture.
  void fit(Size wanted) {
    if (style_.in_pixels && style_.dpi) {
      wanted = {wanted.width * kUnitsPerInch / paper_.dpi,
                wanted.height * kUnitsPerInch / paper_.dpi};
    } else if (style_.in_pixels) {
      paper_.dpi = kUnitsPerInch;
      paper_.zoom = std::max(
          std::sqrt(wanted.width * wanted.height / (paper_.size.width * paper_.size.height)), 1.0);
    }
    const auto side = [](Size plot) { return std::min(plot.width, plot.height); };
    while (true) {
      paper_.size = {wanted.width / paper_.zoom, wanted.height / paper_.zoom};
      plot_ = {0, 0};
      for (std::size_t columns = 1; columns <= figures_->count(); ++columns) {
        if (const Size plot = plot_within(cell_size(columns)); side(plot) > side(plot_)) {
          plot_ = plot;
          columns_ = columns;
        }
      }
      if (side(plot_) >= kSmallestPlot) {
        return;
      }
      paper_.zoom *= 0.95;
    }
  }

  Style style_;
  std::unique_ptr<Figures> figures_;
  Paper paper_{};
  std::size_t columns_ = 1;
  Size plot_{};
};

}  // namespace

std::string to_svg(const Map& map) {
  return Sheet(map).draw([](const Paper& paper) { return make_svg_canvas(paper, false); });
}

std::string to_png(const Map& map) { return Sheet(map).draw(make_png_canvas); }

std::string to_pdf(const Map& map) { return Sheet(map).draw(make_pdf_canvas); }

}  // namespace carlson::reports
