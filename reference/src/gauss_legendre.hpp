// Integration along a path of straight pieces, in panels that shrink towards each singularity.
#pragma once

#include <algorithm>
#include <functional>
#include <numbers>
#include <utility>
#include <vector>

#include "mpc_number.hpp"

namespace carlson::reference {

class GaussLegendre {
 public:
  using Integrand = std::function<Mpc(const Mpc&)>;

  /// A panel is at most half as long as the distance from its start to a singularity, so each node
  /// gains 2 log2(3 + sqrt(8)) > 5 bits.
  explicit GaussLegendre(long bits) {
    const int n = static_cast<int>(bits / 5) + 4;
    for (int i = n; i >= 1; --i) {
      Mpc x(std::cos(std::numbers::pi * (i - 0.25) / (n + 0.5)));
      Mpc slope;
      for (long good = 2; good < 4 * Precision::bits(); good *= 2) {  // Newton's method
        Mpc before(1.0);
        Mpc value = x;
        for (int k = 2; k <= n; ++k) {
          before =
              std::exchange(value, (Mpc(2 * k - 1) * x * value - Mpc(k - 1) * before) / Mpc(k));
        }
        slope = Mpc(n) * (x * value - before) / (x * x - 1.0);
        x = x - value / slope;
      }
      nodes_.push_back({(x + 1.0) * 0.5, 1.0 / ((1.0 - x * x) * slope * slope)});
    }
  }

  /// Calls f at points in their order along the segment, and adds to `total` and `size`.
  void panel(const Integrand& f, const Mpc& from, const Mpc& to) {
    const Mpc length = to - from;
    for (const Node& node : nodes_) {
      const Mpc term = f(from + node.position * length) * node.weight * length;
      total = total + term;
      size += abs(term);
    }
  }

  void segment(const Integrand& f, Mpc from, const Mpc& to, const std::vector<Mpc>& singularities) {
    while (true) {
      const double left = abs(to - from);
      double reach = left;
      for (const Mpc& s : singularities) {
        reach = std::min(reach, abs(s - from) / 2);
      }
      if (reach == left || reach == 0) {
        panel(f, from, to);
        return;
      }
      const Mpc next = from + (to - from) * (reach / left);
      panel(f, from, next);
      from = next;
    }
  }

  Mpc total;
  double size = 0;

 private:
  struct Node {
    Mpc position;  // in (0, 1)
    Mpc weight;
  };

  std::vector<Node> nodes_;
};

}  // namespace carlson::reference
