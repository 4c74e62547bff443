// The library itself. It is measured through its batch forms, and each result is compared with the
// scalar call's.
#include "implementations/implementation.hpp"
#include "stopwatch.hpp"

namespace carlson::harness {
namespace {

bool same_bits(double a, double b) {
  return (std::isnan(a) && std::isnan(b)) ||
         std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b);
}

template <class T>
Answers evaluate_native(const Native<T>& native, std::span<const Point> points, double r) {
  if (native.batch == nullptr) {
    return {std::vector<Answer>(points.size(), {0.0, std::string(kSkipped)})};
  }
  const std::size_t arity = points.front().size;
  std::array<std::vector<T>, kMaxArity> columns;
  for (std::size_t i = 0; i < arity; ++i) {
    for (const Point& point : points) {
      if constexpr (std::is_same_v<T, double>) {
        columns.at(i).push_back(point[i].real());
      } else {
        columns.at(i).push_back(point[i]);
      }
    }
  }
  std::vector<T> out(points.size());
  const Stopwatch stopwatch;
  native.batch(columns.data(), out, r);
  Answers answers{{}, stopwatch.seconds()};

  for (std::size_t row = 0; row < points.size(); ++row) {
    std::array<T, kMaxArity> arguments{};
    for (std::size_t i = 0; i < arity; ++i) {
      arguments.at(i) = columns.at(i)[row];
    }
    const Complex scalar = native.scalar(arguments.data(), r);
    const Complex batch = out[row];
    const bool same =
        same_bits(scalar.real(), batch.real()) && same_bits(scalar.imag(), batch.imag());
    answers.rows.push_back({batch, same ? "" : "batch and scalar differ"});
  }
  return answers;
}

class BuiltIn : public Implementation {
 public:
  BuiltIn(Natives Function::*natives, double r) : natives_(natives), r_(r) {}

  Answers evaluate(const Function& function, std::span<const Point> points) override {
    const Natives& natives = function.*natives_;
    if (points.empty()) {
      return {};
    }
    return points.front().is_complex ? evaluate_native(natives.complex, points, r_)
                                     : evaluate_native(natives.real, points, r_);
  }

 private:
  Natives Function::*natives_;
  double r_;
};

}  // namespace

std::shared_ptr<Implementation> make_built_in(Natives Function::*natives, double r) {
  return std::make_shared<BuiltIn>(natives, r);
}

}  // namespace carlson::harness
