#include "gate/gate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "gate/memory.hpp"
#include "gate/record.hpp"
#include "measure/describe.hpp"
#include "shell.hpp"

namespace carlson::harness {
namespace {

constexpr std::size_t kMostCited = 3;

/// Of one implementation on one cell.
class Comparison {
 public:
  Comparison(reports::Result& result, const State& state, std::size_t k, const RecordedCell& before,
             std::vector<reports::Change>& changes)
      : result_(result),
        tally_(state.tally),
        k_(k),
        subject_(subject_of(state.settings, k)),
        memory_(state.settings.gate->baseline, before),
        changes_(changes) {}

  void run() {
    const bool offered_before = memory_.before.offered;
    result_.passed = result_.passed != false;  // by a contract
    if (result_.offered) {
      compare_failures();
    }
    if (result_.offered != offered_before) {
      note(offered_before,
           offered_before ? "lost coverage: it is no longer offered" : "it is now offered");
    } else if (result_.offered) {
      compare_errors();
    } else {
      result_.passed.reset();
    }
  }

 private:
  [[nodiscard]] const Summary& summary(std::string_view group) const {
    return tally_.summary(key(group, k_, result_.function, result_.domain));
  }

  [[nodiscard]] reports::WorseInput cited(const Sample& sample) const {
    const Function& function = function_named(result_.function);
    reports::WorseInput input{std::nullopt, false, describe(sample, function, subject_)};
    if (memory_.failed(sample.index)) {
      return input;
    }
    input.old_ulp = memory_.old_error(sample.index);
    input.old_is_bound = !memory_.knows(sample.index) || input.old_ulp <= 0.5;
    const Point point = parse_point(sample.args);
    if (input.old_ulp <= 0.5 && !point.is_complex && !subject_.measure.number_type().is_wide()) {
      if (const Truth truth = truth_at(function, point, subject_.measure)) {  // it gave the nearest
        input.old_ulp = error_of({truth->nearest}, truth, false, subject_.measure).ulp;
        input.old_is_bound = false;
      }
    }
    return input;
  }

  void note(bool worse, std::string description, const std::vector<Sample>& examples = {}) {
    reports::Change change{result_.implementation, result_.function,
                           result_.domain,         worse,
                           std::move(description), ""};
    for (const Sample& sample : examples) {
      if (change.inputs.size() < kMostCited && cited_.insert(sample.index).second) {
        change.inputs.push_back(cited(sample));
      }
    }
    change.command = change.inputs.empty() ? "" : change.inputs[0].result.command;
    changes_.push_back(std::move(change));
    result_.passed = result_.passed == true && !worse;
  }

  void compare_failures() {
    // Nothing is known to fail in what was not offered.
    const Summary& now = summary(memory_.before.offered ? "cell" : "known");
    const Summary& spoiled = summary("spoiled");
    const std::uint64_t failures =
        now.failures + now.skipped + (memory_.before.offered ? now.excused : 0);
    if (failures + spoiled.samples > memory_.slack.failures) {
      std::vector<Sample> examples = summary("new-failure").failed;
      if (failures > 0) {
        note(true,
             fmt::format("new failures: {}{}", failures,
                         examples.empty() ? "" : " (such as " + examples[0].failure + ")"),
             examples);
      }
      if (spoiled.samples > 0) {
        examples = spoiled.worst;
        examples.insert(examples.end(), spoiled.failed.begin(), spoiled.failed.end());
        note(true, fmt::format("new grossly wrong numbers: {}", spoiled.samples), examples);
      }
    }
    if (result_.uncertified > 0) {
      note(true, fmt::format("uncertified points: {}", result_.uncertified));
    }
    if (const Summary& known = summary("known"); spoiled.samples == 0 && known.ulp.count() > 0) {
      // A shard of the first version has not told the spoiled samples apart.
      if (is_gross(known.ulp.max,
                   known.worst.empty()
                       ? 0
                       : describe(known.worst[0], function_named(result_.function), subject_)
                             .relative_error.value_or(0),
                   memory_.before.max_ulp, memory_.slack)) {
        note(true, "a known failure has become a grossly wrong number", {known.worst[0]});
      } else if (memory_.before.offered) {
        note(false, fmt::format("known failures that are gone: {}", known.ulp.count()));
      }
    }
  }

  void compare_errors() {
    const Summary& now = summary("cell");
    const Slack& slack = memory_.slack;
    std::vector<Sample> examples = summary("worse").worst;  // they go with the first change
    const auto note_worse = [&](const std::string& description) {
      note(true, description, std::exchange(examples, {}));
    };
    const auto compare = [&](std::string_view what, double was, double is) {
      const std::string description =
          fmt::format("the {} error went from {:.6g} to {:.6g} ULP", what, was, is);
      if (is > with_margin(slack.allowed(was))) {
        note_worse(description);
      } else if (was > with_margin(slack.allowed(is))) {
        note(false, description);
      }
    };
    if (now.ulp.count() > 0) {
      compare("largest", memory_.before.max_ulp, now.ulp.max);
      compare("mean", memory_.before.mean_ulp, now.ulp.mean());
    }
    const double spare = slack.share * static_cast<double>(result_.samples);
    for (const Threshold& threshold : memory_.before.distribution) {
      // Counts are exact at a bin's edge, and elsewhere the bin that holds the threshold is let
      // off.
      const double edge = Distribution::edge_at_or_above(slack.allowed(threshold.ulp));
      const std::uint64_t above = now.ulp.count_above(edge);
      if (static_cast<double>(above) > static_cast<double>(threshold.above) + spare) {
        note_worse(fmt::format(
            "a worse distribution: {} samples are above {:g} ULP, where {} were above {:g}", above,
            edge, threshold.above, threshold.ulp));
        return;
      }
    }
  }

  reports::Result& result_;
  const Tally& tally_;
  std::size_t k_;
  Subject subject_;
  Memory memory_;
  std::vector<reports::Change>& changes_;
  std::set<std::uint64_t> cited_;
};

/// The summaries "cell" and "known" divide the samples. The others repeat those that got worse.
void compare_samples(const Memory& memory, const Batch& batch, std::size_t k, Tally& tally) {
  const auto summary = [&](std::string_view group) -> Summary& {
    return tally.summaries[key(group, k, batch.cell.name, batch.cell.domain)];
  };
  Summary& unknown = summary("cell");
  unknown.add_time(batch.measured.answers[k]);
  for (std::size_t i = 0; i < batch.points.size(); ++i) {
    const std::uint64_t index = batch.indices[i];
    const Answer& answer = batch.measured.answers[k].rows[i];
    const Error& error = batch.measured.errors[k][i];
    (memory.failed(index) ? summary("known") : unknown)
        .add(index, batch.points[i], answer, error, batch.ruling(k, i));
    const Memory::Fate fate = memory.fate(index, answer, error);
    if (fate != Memory::Fate::no_worse) {
      summary(fate == Memory::Fate::worse ? "worse" : "spoiled")
          .add(index, batch.points[i], answer, error);
    } else if (!error.measured() && error.failure != kUncertified &&
               !(memory.failed(index) && memory.before.offered)) {
      summary("new-failure").add(index, batch.points[i], answer, error);
    }
  }
}

bool case_is_worse(const reports::Case& now, const RecordedCase& before, const Slack& slack) {
  if (now.failure == kUncertified) {
    return true;
  }
  if (before.failure.empty()) {
    return !now.failure.empty() || now.ulp > with_margin(slack.allowed(before.ulp));
  }
  return now.failure.empty()
             ? is_gross(now.ulp.value_or(0), now.relative_error.value_or(0), 0, slack)
             : now.failure != before.failure && now.failure.starts_with(kWrongNumber);
}

/// A case that the baseline does not have keeps its verdict by the implementation's limit.
void judge_case(reports::NamedCase& now, const Baseline& baseline,
                std::vector<reports::Change>& changes) {
  const RecordedCase* before = baseline.find(input_of(now));
  const std::string is = now.result.failure.empty()
                             ? fmt::format("{:.6g} ULP", now.result.ulp.value_or(0))
                             : now.result.failure;
  const auto note = [&](bool worse, const std::string& description) {
    changes.push_back({now.implementation, now.function, "case " + now.kind, worse, description,
                       now.result.command});
  };
  if (before == nullptr) {
    if (now.passed == false) {
      note(true, fmt::format("a case that is not in the baseline gives {}; true value {}", is,
                             now.result.reference));
    }
    return;
  }
  const Slack slack = baseline.slack_for(now.function, "*");
  const bool failed = !before->failure.empty();
  const bool worse = case_is_worse(now.result, *before, slack);
  const bool better =
      now.result.failure.empty() &&
      (failed || before->ulp > with_margin(slack.allowed(now.result.ulp.value_or(0))));
  now.passed = !worse;
  if (worse || better) {
    note(worse, fmt::format("went from {} to {}",
                            failed ? before->failure : fmt::format("{:.6g} ULP", before->ulp), is));
  }
  if (worse) {
    changes.back().inputs = {
        {failed ? std::nullopt : std::optional(before->ulp), false, now.result}};
  }
}

const RecordedCell& recorded(const Baseline& baseline, const Cell& cell) {
  const RecordedCell* found = baseline.find(cell.name, cell.domain);
  if (found == nullptr) {
    throw InputError(fmt::format("the baseline has nothing for {} on {}", cell.name, cell.domain));
  }
  return *found;
}

std::string update_command(const Settings& settings) {
  if (!is_runnable(subject_of(settings, 0).spec)) {
    return "the same call, with the option update";
  }
  std::vector<std::string> words{"carlson", "gate"};
  words.insert(words.end(), settings.names.begin(), settings.names.end());
  words.insert(words.end(),
               {"--baseline", settings.gate->path, "--impl", settings.implementations.at(0)});
  for (const auto& [option, values] :
       {std::pair{"--domain", &settings.domains}, {"--cases", &settings.case_files}}) {
    for (const std::string& value : *values) {
      words.insert(words.end(), {option, value});
    }
  }
  if (settings.contract.is_given()) {
    words.insert(words.end(), {"--contract", settings.contract.path});
  }
  return shell_line(words) + " --update";
}

}  // namespace

Jobs gate_jobs(const Settings& settings, const Subjects& subjects) {
  const GateSettings& gate = settings.gate.value();
  Jobs jobs;
  for (const Cell& cell : settings.cells) {
    const auto memory =
        gate.update ? nullptr
                    : std::make_shared<Memory>(gate.baseline, recorded(gate.baseline, cell));
    jobs.push_back(sampling_job(settings, subjects, cell, limits_if_given(settings),
                                [memory](const Batch& batch, Tally& tally) {
                                  if (!memory) {
                                    batch.add_to(tally);
                                    note_samples(batch, tally);
                                  }
                                  for (std::size_t k = 0;
                                       memory && k < batch.measured.answers.size(); ++k) {
                                    compare_samples(*memory, batch, k, tally);
                                  }
                                }));
  }
  return jobs;
}

void judge_by_baseline(reports::Report& report, const State& state, bool complete) {
  const Settings& settings = state.settings;
  const GateSettings& gate = settings.gate.value();
  const auto breaks_contract = [&](const auto& check) {
    return settings.contract.is_given() && check.passed == false;
  };
  if (!complete || gate.update) {
    for (reports::NamedCase& c : report.regressions) {
      c.passed = c.result.failure == kUncertified || breaks_contract(c) ? std::optional(false)
                                                                        : std::nullopt;
    }
    for (reports::Result& result : report.results) {
      result.passed =
          result.uncertified > 0 || breaks_contract(result) ? std::optional(false) : std::nullopt;
    }
  }
  if (!complete) {
    return;
  }
  report.gate = reports::Gate{gate.path, gate.update, update_command(settings), {}};
  reports::Gate& outcome = *report.gate;
  for (std::size_t i = 0; i < report.results.size() && !gate.update; ++i) {
    reports::Result& result = report.results[i];
    if (result.skipped) {
      continue;
    }
    Comparison(result, state, i % settings.implementations.size(),
               recorded(gate.baseline, {result.function, result.domain}), outcome.changes)
        .run();
  }
  for (std::size_t i = 0; i < report.regressions.size() && !gate.update; ++i) {
    if (reports::NamedCase& c = report.regressions[i]; !c.skipped) {
      const bool broken = breaks_contract(c);
      judge_case(c, gate.baseline, outcome.changes);
      c.passed = broken ? false : c.passed;
    }
  }
}

}  // namespace carlson::harness
