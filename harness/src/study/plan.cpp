#include "study/plan.hpp"

#include <algorithm>
#include <carlson/datasets/built_in.hpp>
#include <carlson/datasets/text.hpp>

#include "catalog/ranges.hpp"
#include "identities/identity.hpp"
#include "interrupt.hpp"
#include "maps/grid.hpp"
#include "measure/limit.hpp"
#include "search/hunt.hpp"

namespace carlson::harness {
namespace {

constexpr std::uint64_t kBatch = 256;

using Implementations = std::vector<Named>;

Job sampling_job(const Settings& settings, const Implementations& implementations,
                 const Cell& cell) {
  const RecordedCell* recorded = settings.gate && !settings.gate->update
                                     ? settings.gate->baseline.find(cell.name, cell.domain)
                                     : nullptr;
  const auto run = [&, &function = function_named(cell.name), domain = domain_of(settings, cell),
                    known_failing = parse_indices(recorded == nullptr ? "" : recorded->failing,
                                                  settings.samples)](Items items, Tally& tally) {
    std::vector<Point> points;
    for (const std::uint64_t index : items) {
      points.push_back(function.sample(domain, settings.seed, index));
    }
    const Measurement measured(function, points, implementations);
    for (std::size_t k = 0; k < implementations.size(); ++k) {
      const Limit limit(implementations[k].name, settings.max_ulp);
      Summary& summary = tally.summaries[key("cell", k, cell.name, cell.domain)];
      summary.add_time(measured.answers[k]);
      for (std::size_t i = 0; i < points.size(); ++i) {
        const Error& error = measured.errors[k][i];
        const bool limited = judges(settings) && !settings.gate && error.measured();
        // Known failures are kept apart: to repair one must not make the rest look worse.
        const bool known = !known_failing.empty() && known_failing[items[i]];
        Summary& into = known ? tally.summaries[key("known", k, cell.name, cell.domain)] : summary;
        into.add(items[i], points[i], measured.answers[k].rows[i], error,
                 !limited || limit.allows(error, function, cell.domain, points[i]));
        if (settings.gate && settings.gate->update && !error.measured()) {
          into.failing.push_back(items[i]);
        }
      }
    }
  };
  return {key("cell", 0, cell.name, cell.domain), settings.samples, kBatch, run};
}

/// The reference takes one sample in eight, since it is so much slower.
Job identity_job(const Settings& settings, const Implementations& implementations,
                 const Cell& cell) {
  const Identity* identity = find_identity(cell.name);
  if (identity == nullptr) {
    throw InputError("unknown identity " + datasets::in_quotes(cell.name));
  }
  const auto run = [&, identity](Items items, Tally& tally) {
    const Domain& domain =
        cell.domain == "complex" ? identity->domains.back() : identity->domains.front();
    std::vector<Point> points;
    for (const std::uint64_t index : items) {
      points.push_back(settings.at.empty() ? identity->sample(domain, settings.seed, index)
                                           : parse_point(settings.at));
    }
    const auto add = [&](std::size_t k, std::size_t i, const Error& error) {
      tally.summaries[key("identity", k, cell.name, cell.domain)].add(items[i], points[i], error);
    };
    for (std::size_t k = 0; k < implementations.size(); ++k) {
      const std::vector<Error> errors =
          residuals(*identity, points, *implementations[k].implementation);
      for (std::size_t i = 0; i < points.size(); ++i) {
        add(k, i, errors[i]);
      }
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (items[i] % 8 == 0) {
        add(implementations.size(), i, reference_residual(*identity, points[i]));
      }
    }
  };
  const std::uint64_t samples =
      settings.kind == "check" ? (settings.samples + 3) / 4 : settings.samples;
  return {key("identity", 0, cell.name, cell.domain), settings.at.empty() ? samples : 1, kBatch,
          run};
}

Job cases_job(const std::string& group, std::vector<RegressionCase> cases,
              const Implementations& implementations) {
  const std::size_t count = cases.size();
  const auto run = [&, group, cases = std::move(cases)](Items items, Tally& tally) {
    for (const std::uint64_t index : items) {
      const Point point = parse_point(cases[index].args);
      const Measurement measured(function_named(cases[index].function), {&point, 1},
                                 implementations);
      for (std::size_t k = 0; k < implementations.size(); ++k) {
        tally.cases[key(group, k, std::to_string(index))] =
            Sample(index, point, measured.answers[k].rows[0], measured.errors[k][0]);
      }
    }
  };
  return {group, count, 16, run};
}

}  // namespace

Measurement::Measurement(const Function& function, std::span<const Point> points,
                         std::span<const Named> implementations)
    : truths(points.size()), errors(implementations.size()) {
  stop_if_interrupted();
  for (const Named& named : implementations) {
    answers.push_back(named.implementation->evaluate(function, points));
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (std::ranges::any_of(answers, [&](const Answers& a) { return a.rows[i].fault.empty(); })) {
      truths[i] = truth_at(function, points[i]);
    }
    for (std::size_t k = 0; k < answers.size(); ++k) {
      errors[k].push_back(error_of(answers[k].rows[i], truths[i], points[i].is_complex));
    }
  }
}

Domain domain_of(const Settings& settings, const Cell& cell) {
  const Function& function = function_named(cell.name);
  if (cell.domain == Ranges::kDomain) {
    return Ranges(function, settings.ranges).domain();
  }
  const Domain* domain = function.find_domain(cell.domain);
  if (domain == nullptr) {
    throw InputError(
        fmt::format("{} has no domain {}", cell.name, datasets::in_quotes(cell.domain)));
  }
  return *domain;
}

std::vector<datasets::Row> check_values(const Settings& settings) {
  std::vector<datasets::Row> rows;
  datasets::TextInput input("the check values", datasets::check_values_csv());
  datasets::TableOptions options = table_options();
  options.needs_values = true;
  datasets::read_table(input, options, [&](const datasets::Row& row) {
    if (settings.kind == "check" &&
        std::ranges::count(settings.cells, row.function, &Cell::name) > 0) {
      rows.push_back(row);
    }
  });
  return rows;
}

std::vector<Job> plan(const Settings& settings, const Implementations& implementations) {
  if (settings.kind == "hunt") {
    return hunting_jobs(settings, implementations);
  }
  std::vector<RegressionCase> printed;
  for (const datasets::Row& row : check_values(settings)) {
    printed.push_back({row.function, nearest_point(row.arguments).texts(), ""});
  }
  std::vector<Job> jobs{cases_job("check-value", printed, implementations),
                        cases_job("case", settings.cases, implementations)};
  for (const Cell& cell : settings.cells) {
    jobs.push_back(sampling_job(settings, implementations, cell));
  }
  for (const Cell& cell : settings.identities) {
    jobs.push_back(identity_job(settings, implementations, cell));
  }
  for (std::size_t i = 0; i < settings.maps.size(); ++i) {
    jobs.push_back(map_job(settings, implementations, i));
  }
  return jobs;
}

}  // namespace carlson::harness
