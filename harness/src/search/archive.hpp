#pragma once

#include <algorithm>
#include <map>

#include "measure/error.hpp"
#include "search/traits.hpp"

namespace carlson::harness {

struct Candidate {
  Point point;
  Answer answer{};
  Error error{};
  std::optional<int> step_bit{};  // of the last step that led uphill
};

/// The worst input of each combination of traits. Keeping them all keeps the search diverse.
class Archive {
 public:
  explicit Archive(const Function& function) : function_(function) {}

  void offer(const Candidate& candidate) {
    std::string niche =
        candidate.error.failure + (candidate.point.is_complex ? "/complex" : "/real");
    for (const Trait& trait : traits_of(function_, candidate.point)) {
      niche += "/" + trait.kind;
    }
    std::vector<Candidate>& kept = candidate.error.measured() ? measured : failing;
    const auto [place, added] = places_.emplace(std::move(niche), kept.size());
    if (added) {
      kept.push_back(candidate);
    } else if (candidate.error.ulp > kept[place->second].error.ulp) {
      kept[place->second] = candidate;
    }
  }

  /// Indices into `measured`, the worst first.
  [[nodiscard]] std::vector<std::size_t> worst(std::size_t count) const {
    std::vector<std::size_t> order(measured.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
      order[i] = i;
    }
    const auto end = order.begin() + static_cast<std::ptrdiff_t>(std::min(count, order.size()));
    std::ranges::partial_sort(order, end, {},
                              [&](std::size_t i) { return std::pair(-measured[i].error.ulp, i); });
    order.erase(end, order.end());
    return order;
  }

  std::vector<Candidate> measured;
  std::vector<Candidate> failing;

 private:
  const Function& function_;
  std::map<std::string, std::size_t> places_;
};

}  // namespace carlson::harness
