#include "measure/summary.hpp"

#include <algorithm>
#include <tuple>

namespace carlson::harness {
namespace {

/// Lower comes first.
auto rank(const std::string& failure, double ulp, std::uint64_t index) {
  return std::tuple(failure.empty(), -ulp, index);
}

auto rank_of(const Sample& sample) { return rank(sample.failure, sample.ulp, sample.index); }

void keep(std::vector<Sample>& kept, const Sample& sample) {
  kept.insert(std::ranges::upper_bound(kept, rank_of(sample), {}, rank_of), sample);
  // Small domains repeat their inputs.
  for (auto later = kept.begin(); later != kept.end(); ++later) {
    if (std::ranges::find(kept.begin(), later, later->args, &Sample::args) != later) {
      kept.erase(later);
      break;
    }
  }
  kept.resize(std::min(kept.size(), Summary::kExamples));
}

}  // namespace

Sample::Sample(std::uint64_t number, const Point& point, const Answer& answer, const Error& error)
    : index(number), args(point.texts()), failure(error.failure), ulp(error.ulp) {
  if (answer.fault.empty()) {
    computed = datasets::format_number(answer.value, point.is_complex || answer.value.imag() != 0);
  }
}

void Summary::add(std::uint64_t index, const Point& point, const Answer& answer, const Error& error,
                  bool allowed) {
  const auto consider = [&](std::vector<Sample>& kept) {
    if (kept.size() < kExamples || rank(error.failure, error.ulp, index) < rank_of(kept.back())) {
      keep(kept, Sample(index, point, answer, error));
    }
  };
  ++samples;
  if (error.measured()) {
    ulp.add(error.ulp);
    relative.add(error.relative);
    over_limit += allowed ? 0 : 1;
    consider(worst);
  } else if (error.failure == kUncertified) {
    ++uncertified;
  } else {
    ++(error.failure == kSkipped ? skipped : failures);
  }
  if (!error.measured() || !allowed) {
    consider(failed);
  }
}

void Summary::add_time(const Answers& answers) {
  timed += answers.seconds > 0 ? answers.rows.size() : 0;
  seconds += answers.seconds;
}

void Summary::merge(const Summary& other) {
  samples += other.samples;
  failures += other.failures;
  skipped += other.skipped;
  uncertified += other.uncertified;
  over_limit += other.over_limit;
  ulp.merge(other.ulp);
  relative.merge(other.relative);
  for (const Sample& sample : other.worst) {
    keep(worst, sample);
  }
  for (const Sample& sample : other.failed) {
    keep(failed, sample);
  }
  failing.insert(failing.end(), other.failing.begin(), other.failing.end());
  timed += other.timed;
  seconds += other.seconds;
}

}  // namespace carlson::harness
