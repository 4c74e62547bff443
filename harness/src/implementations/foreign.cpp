#include "implementations/foreign.hpp"

#include <algorithm>
#include <chrono>

namespace carlson::harness {

std::string Foreign::receive(Child& child, double seconds, const std::function<bool()>& enough) {
  const auto start = std::chrono::steady_clock::now();
  while (!enough()) {
    const double left =
        seconds - std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    const Child::Event event = left > 0 ? child.wait(left) : Child::Event::timed_out;
    if (event != Child::Event::data) {
      return event == Child::Event::closed ? "crash (" + child.ending() + ")"
                                           : std::string(kTimeOut);
    }
  }
  return "";
}

void Foreign::keep(std::unique_ptr<Child> child) {
  const std::lock_guard lock(mutex_);
  idle_.push_back(std::move(child));
}

Foreign::Exchange Foreign::attempt(const Function& function, std::span<const Point> points) {
  std::unique_ptr<Child> child;
  if (const std::lock_guard lock(mutex_); !idle_.empty()) {
    child = std::move(idle_.back());
    idle_.pop_back();
  }
  if (!child) {
    child = start();
  }
  Exchange result = exchange(*child, function, points);
  if (result.fault.empty()) {
    keep(std::move(child));
  }
  return result;
}

Answers Foreign::evaluate(const Function& function, std::span<const Point> points) {
  if (points.empty()) {
    return {};
  }
  Exchange batch = attempt(function, points);
  if (batch.fault.empty()) {
    return std::move(batch.answers);
  }
  // No answer is kept: if a line went missing, those that followed belong to later points.
  const std::size_t suspect = batch.answers.rows.size();
  std::vector<Answer> rows;
  bool blamed = false;
  while (rows.size() < points.size()) {
    const Exchange single = points.size() == 1 ? Exchange{{}, batch.fault}
                                               : attempt(function, points.subspan(rows.size(), 1));
    blamed = blamed || !single.fault.empty();
    rows.push_back(single.fault.empty() ? single.answers.rows.front() : Answer{0.0, single.fault});
  }
  // A batch may only have been slow. Any other fault stands, even if no point repeats it alone.
  if (!blamed && batch.fault != kTimeOut) {
    rows.at(suspect) = {0.0, batch.fault + " in a batch, but not alone"};
  }
  return {std::move(rows)};
}

}  // namespace carlson::harness
