#include "measure/distribution.hpp"

#include <algorithm>
#include <bit>

namespace carlson::harness {
namespace {

// A bin's index is the exponent and four leading fraction bits of its upper edge.
constexpr unsigned kOtherBits = 48;
constexpr unsigned kOffsetBits = 20;

double upper_edge(std::uint64_t index) { return std::bit_cast<double>(index << kOtherBits); }

void add_bin(std::vector<Distribution::Bin>& bins, const Distribution::Bin& bin) {
  // Where most samples fall no bin is missing, so the place follows from that of a bin there.
  const std::size_t anchor = bins.size() / 2;
  const std::uint64_t guess = bins.empty() ? 0 : anchor + bin.index - bins[anchor].index;
  auto place = guess < bins.size() && bins[guess].index == bin.index
                   ? bins.begin() + static_cast<std::ptrdiff_t>(guess)
                   : std::ranges::lower_bound(bins, bin.index, {}, &Distribution::Bin::index);
  if (place == bins.end() || place->index != bin.index) {
    place = bins.insert(place, {bin.index, 0, 0});
  }
  place->count += bin.count;
  place->offsets += bin.offsets;
}

}  // namespace

double Distribution::edge_at_or_above(double value) {
  return upper_edge(((std::bit_cast<std::uint64_t>(value) - 1) >> kOtherBits) + 1);
}

[[gnu::flatten]] void Distribution::add(double value, double resolution) {
  max = std::max(max, value);
  if (value < resolution) {
    add_bin(bins, {0, 1, 0});
    return;
  }
  const std::uint64_t below = std::bit_cast<std::uint64_t>(value) - 1;
  const std::uint64_t offset = (below >> (kOtherBits - kOffsetBits)) % (1U << kOffsetBits);
  add_bin(bins, {(below >> kOtherBits) + 1, 1, offset + 1});
}

void Distribution::merge(const Distribution& other) {
  max = std::max(max, other.max);
  for (const Bin& bin : other.bins) {
    add_bin(bins, bin);
  }
}

std::uint64_t Distribution::count_above(double threshold) const {
  std::uint64_t total = 0;
  for (const Bin& bin : bins) {
    total += upper_edge(bin.index) > threshold ? bin.count : 0;
  }
  return total;
}

double Distribution::mean() const {
  const auto total = static_cast<double>(count());
  double sum = 0;
  for (const Bin& bin : bins) {
    if (bin.index > 0 && bin.count > 0) {
      const double low = upper_edge(bin.index - 1);
      const double step = (upper_edge(bin.index) - low) / (1U << kOffsetBits);
      sum += low * (static_cast<double>(bin.count) / total) +
             step * (static_cast<double>(bin.offsets) / total);
    }
  }
  return std::min(sum, max);
}

reports::Quantiles Distribution::quantiles() const {
  const auto quantile = [this, total = static_cast<double>(count())](double share) {
    std::uint64_t seen = 0;
    for (const Bin& bin : bins) {
      seen += bin.count;
      if (static_cast<double>(seen) >= share * total) {
        return std::min(upper_edge(bin.index), max);
      }
    }
    return max;
  };
  return {quantile(0.5), quantile(0.9), quantile(0.99), quantile(0.999)};
}

std::vector<reports::Bin> Distribution::histogram() const {
  std::vector<reports::Bin> coarse;
  std::uint64_t left = count();
  for (const double edge : {0.125, 0.25, 0.375, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0, 256.0, 0x1p10,
                            0x1p15, 0x1p20, 0x1p30, 0x1p40, 0x1p50, 0x1p60, 0x1p1000}) {
    if (left > 0) {
      coarse.push_back({edge, left - count_above(edge)});
      left = count_above(edge);
    }
  }
  return coarse;
}

}  // namespace carlson::harness
