#include <carlson/reports/formats.hpp>
#include <future>
#include <mutex>

#include "folder_lock.hpp"
#include "printed_rf.hpp"

namespace carlson::harness::test {
namespace {

using testing::HasSubstr;
using P = const Point&;
using Where = std::function<bool(P)>;

class Gate {
 public:
  Gate(const std::string& function, const std::vector<std::string>& domains, const Fault& known,
       std::uint64_t samples = 3000)
      : settings_(settings_for("gate", function, samples, domains)) {
    Invocation update = invocation(known, "fast");
    update.options["update"] = {};
    update.options["out"] = {folder_ / "out"};
    EXPECT_EQ(harness::run(update).status, kPassed);
  }

  void allow(const std::string& slack) { slack_.push_back(slack); }

  [[nodiscard]] std::string path() const { return folder_ / "baseline.json"; }

  [[nodiscard]] reports::Report run(const Fault& fault, const std::string& base = "fast") const {
    return Study(invocation(fault, base)).report;
  }

 private:
  [[nodiscard]] Invocation invocation(const Fault& fault, const std::string& base) const {
    Invocation gate = invocation_for(settings_, with_fault(base, fault));
    gate.options["baseline"] = {path()};
    if (!slack_.empty()) {
      gate.options["slack"] = slack_;
    }
    return gate;
  }

  ScratchFolder folder_;
  Settings settings_;
  std::vector<std::string> slack_;
};

Fault change(const Where& where, const std::function<Complex(Complex)>& how) {
  return [=](P p, Answer& a) { a.value = where(p) ? how(a.value) : a.value; };
}

/// One more ULP of error, in whichever direction that is.
Fault one_ulp_worse(const std::string& function, const Where& where) {
  return [=](P p, Answer& a) {
    if (where(p) && is_finite(a.value) && a.value != 0.0) {
      const double x = a.value.real();
      a.value.real(stepped(x, x < function_named(function).value(p).real() ? -1 : 1));
    }
  };
}

Fault slightly_off(const Where& where) {
  return change(where, [](Complex z) { return z * (1 + 4 * kEpsilon); });
}

Fault not_a_number(const Where& where) {
  return change(where, [](Complex) { return std::nan(""); });
}

bool one_in_100(P p) { return ordinal(p[0].real()) % 100 == 0; }
bool subnormal(Complex z) { return std::fpclassify(size_of(z)) == FP_SUBNORMAL; }
bool anywhere(P /*point*/) { return true; }

void expect_caught(const Gate& gate, const std::map<std::string, Fault>& faults) {
  EXPECT_THAT(gate.run(no_fault).gate.value().changes, testing::IsEmpty());
  for (const auto& [name, fault] : faults) {
    EXPECT_FALSE(gate.run(fault).passed) << name;
  }
}

TEST(Gate, CatchesFaultsOfRoundingAndRange) {
  expect_caught(
      Gate("rf", {"real", "real-wide", "special"}, no_fault),
      {{"one more ULP on 1% of inputs", one_ulp_worse("rf", one_in_100)},
       {"a bias", change(anywhere, [](Complex z) { return z * (1 + kEpsilon); })},
       {"a coefficient", printed_rf(1.0 / 15)},
       {"a subnormal argument", slightly_off([](P p) { return subnormal(p[1]); })},
       {"huge arguments", slightly_off([](P p) { return p[0].real() > 1e300; })},
       {"a huge ratio", slightly_off([](P p) { return p[0].real() > 1e200 * p[2].real(); })},
       {"a narrow band", slightly_off([](P p) { return std::abs(p[0].real() - 2) < 0.1; })},
       {"an infinite argument", not_a_number([](P p) { return p[2] == HUGE_VAL; })},
       {"NaN is lost", change([](P p) { return is_nan(p[0]); }, [](Complex) { return 0.0; })},
       {"a crash", [](P p, Answer& a) { a.fault = one_in_100(p) ? "crash" : ""; }}});
}

TEST(Gate, CatchesAFaultAtEachPatternOfEqualOrZeroArguments) {
  std::map<std::string, Fault> faults;
  for (std::size_t i = 0; i < 4; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      faults[fmt::format("{} = {}", i, j)] = slightly_off([=](P p) { return p[i] == p[j]; });
    }
    faults[fmt::format("{} = 0", i)] = i < 3 ? slightly_off([=](P p) { return p[i] == 0.0; })
                                             : not_a_number([](P p) { return p[3] == 0.0; });
  }
  faults["x = y = z"] = slightly_off([](P p) { return p[0] == p[1] && p[1] == p[2]; });
  faults["all equal"] = slightly_off([](P p) { return std::ranges::count(p.all(), p[0]) == 4; });
  faults["nearly equal"] =
      slightly_off([](P p) { return p[2] != p[3] && size_of(p[2] / p[3] - 1.0) < 1e-12; });
  expect_caught(Gate("rj", {"real-clustered", "real-complete", "special"}, no_fault), faults);
}

TEST(Gate, CatchesFaultsOfSignAndBranch) {
  const auto conjugate = [](Complex z) { return std::conj(z); };
  const auto on_lower_edge = [](P p) { return p[0].imag() == 0 && std::signbit(p[0].imag()); };
  expect_caught(
      Gate("rc", {"principal-value", "complex-near-cut", "complex-straddle"}, no_fault),
      {{"the sign of a principal value", change([](P p) { return !p.is_complex; }, std::negate())},
       {"the sign of a zero", change(on_lower_edge, conjugate)},
       {"a branch", change([](P p) { return p[0].imag() * p[1].imag() < 0; }, std::negate())},
       {"complex calls are dropped",
        [](P p, Answer& a) { a.fault = p.is_complex ? kSkipped : ""; }}});
}

TEST(Gate, CatchesAFlushedSubnormalResult) {
  expect_caught(Gate("rd", {"real-wide"}, no_fault),
                {{"flushed", change(anywhere, [](Complex z) { return subnormal(z) ? 0.0 : z; })}});
}

TEST(Gate, PassesKnownFailuresButNotAsManyNewOnes) {
  const Fault known = not_a_number([](P p) { return p[0].real() > 500; });
  const Gate gate("rf", {"real"}, known, 500);
  EXPECT_TRUE(gate.run(known).passed);
  const reports::Report repaired = gate.run(no_fault);
  EXPECT_TRUE(repaired.passed);
  EXPECT_THAT(repaired.gate.value().changes.at(0).description, HasSubstr("failures that are gone"));
  EXPECT_FALSE(gate.run(not_a_number([](P p) { return p[1].real() > 900; })).passed);
}

TEST(Gate, ReportsAnImprovementWithTheCommandThatLocksItIn) {
  const Gate gate("rf", {"real"}, no_fault, 500);
  const reports::Report report = gate.run(no_fault, "accurate");
  EXPECT_TRUE(report.passed);
  EXPECT_FALSE(report.gate.value().changes.at(0).worse);
  EXPECT_EQ(report.gate.value().update_command, "the same call, with the option update");
  const Study shipped(
      {"gate",
       {"rf"},
       {{"baseline", {gate.path()}}, {"impl", {"accurate"}}, {"domain", {"real"}}}});
  EXPECT_EQ(
      shipped.report.gate.value().update_command,
      "carlson gate rf --baseline " + gate.path() + " --impl accurate --domain real --update");
}

TEST(Gate, GivesSlackOnlyWhereItIsAsked) {
  Gate gate("rf", {"real"}, no_fault, 500);
  gate.allow("rf/complex:ulp=1");
  EXPECT_FALSE(gate.run(one_ulp_worse("rf", anywhere)).passed);
  gate.allow("rf/real:ulp=1");
  EXPECT_TRUE(gate.run(one_ulp_worse("rf", anywhere)).passed);
  EXPECT_FALSE(gate.run(slightly_off(anywhere)).passed);
}

bool large_x(P p) { return p[0].real() > 100; }
Fault gives(const Where& where, double value) {
  return change(where, [=](Complex) { return value; });
}

std::vector<reports::WorseInput> cited(const reports::Report& report) {
  std::vector<reports::WorseInput> inputs;
  for (const reports::Change& c : report.gate.value().changes) {
    inputs.insert(inputs.end(), c.inputs.begin(), c.inputs.end());
  }
  return inputs;
}

TEST(Gate, FailsWhenOneOfItsDomainsIsNoLongerOffered) {
  const Gate gate("rf", {"real", "complex"}, no_fault, 20);
  const reports::Report report =
      gate.run([](P p, Answer& a) { a.fault = p.is_complex ? kSkipped : ""; });
  EXPECT_FALSE(report.passed);
  EXPECT_THAT(reports::to_text(report), HasSubstr("no longer offered"));
  EXPECT_THAT(reports::to_junit(report), HasSubstr("<failure"));
}

TEST(Gate, FailsWhenAFailureBecomesAGrosslyWrongNumber) {
  const Gate gate("rf", {"real"}, not_a_number(large_x), 300);
  for (const Fault& fault : {gives(large_x, -12345), gives(large_x, 0),
                             change(large_x, [](Complex z) { return z * (1 + 1e-9); })}) {
    const reports::Report report = gate.run(fault);
    EXPECT_FALSE(report.passed);
    EXPECT_TRUE(std::ranges::all_of(report.gate.value().changes, &reports::Change::worse));
    EXPECT_EQ(cited(report).at(0).old_ulp, std::nullopt);
  }
  EXPECT_TRUE(gate.run(slightly_off(large_x)).passed);
}

TEST(Gate, FailsWhenANanForAnInfinityBecomesANumber) {
  const Where pole = [](P p) { return std::isinf(function_named("rf").value(p).real()); };
  EXPECT_FALSE(Gate("rf", {"special"}, not_a_number(pole), 300).run(gives(pole, -12345)).passed);
  EXPECT_TRUE(Gate("rf", {"special"}, gives(pole, -12345), 300).run(gives(pole, -12345)).passed);
}

TEST(Gate, FailsWhenARecordedCaseOrANewlyOfferedFunctionIsGrosslyWrong) {
  const reports::Report report = Gate("rc", {}, not_a_number([](P p) { return p.is_complex; }), 2)
                                     .run(gives([](P p) { return p.is_complex; }, -12345));
  EXPECT_GT(
      std::ranges::count(report.regressions, std::optional(false), &reports::NamedCase::passed), 0);

  const Gate real_only(
      "rc", {}, [](P p, Answer& a) { a.fault = p.is_complex ? kSkipped : ""; }, 2);
  EXPECT_FALSE(real_only.run(gives([](P p) { return p.is_complex; }, -12345)).passed);
}

TEST(Gate, SeesAGrossErrorThatTakesThePlaceOfAnother) {
  const Function& rf = function_named("rf");
  const auto at = [&](std::uint64_t index) -> Where {
    return [point = rf.sample(*rf.find_domain("real"), 1, index)](P p) {
      return p.values == point.values;
    };
  };
  const reports::Report report =
      Gate("rf", {"real"}, gives(at(3), 1e9), 50).run(gives(at(7), 1e3), "accurate");
  EXPECT_FALSE(report.passed);
  EXPECT_EQ(cited(report).at(0).result.computed, "1000");
}

TEST(Gate, CitesOnlyInputsThatGotWorseWithTheirOldErrors) {
  const Fault old = change(large_x, [](Complex z) { return z * (1 + 1e-9); });
  const Where small_y = [](P p) { return !large_x(p) && p[1].real() < 0.01; };
  const reports::Report report = Gate("rf", {"real"}, old, 600).run([&](P p, Answer& a) {
    old(p, a);
    change(small_y, [](Complex z) { return z * (1 + 100 * kEpsilon); })(p, a);
  });
  ASSERT_EQ(cited(report).size(), 3U);
  for (const reports::WorseInput& input : cited(report)) {
    const Point point = parse_point(input.result.args);
    const Named fast = make_implementation("fast", 1);
    const double was =
        Measurement(function_named("rf"), {&point, 1}, {&fast, 1}, {}).errors[0][0].ulp;
    EXPECT_TRUE(small_y(point));
    EXPECT_FALSE(input.old_is_bound);
    EXPECT_NEAR(input.old_ulp.value(), was, was / 2000);
    EXPECT_GT(input.result.ulp, 90);
    EXPECT_THAT(reports::to_text(report), HasSubstr("true value " + input.result.reference));
  }
}

TEST(Gate, KeepsAnUpdateThatEndsWhileAnotherRuns) {
  const ScratchFolder folder;
  const auto update = [&](const std::string& function, std::uint64_t samples, const Fault& fault) {
    Invocation gate = invocation_for(settings_for("gate", function, samples, {"real"}),
                                     with_fault("fast", fault));
    gate.options.insert({{"baseline", {folder / "b.json"}},
                         {"update", {}},
                         {"out", {folder / function}},
                         {"threads", {"1"}}});
    return run(gate).status;
  };
  const auto meanwhile = [&](const std::string& function, std::uint64_t samples) -> Fault {
    return [&, function, samples, once = std::make_shared<std::once_flag>()](P, Answer&) {
      std::call_once(*once, [&] { update(function, samples, no_fault); });
    };
  };
  EXPECT_THROW(update("rf", 9, meanwhile("rc", 5)), InputError);
  EXPECT_EQ(update("rf", 5, meanwhile("rd", 5)), kPassed);
  EXPECT_EQ(read_baseline(folder / "b.json").results.size(), 3U);
}

TEST(Gate, UpdatesThatEndAtOnceTakeTurnsAndCanBeStoppedWhileTheyWait) {
  const ScratchFolder folder;
  std::optional<FolderLock> held(std::in_place, folder / "b.json");
  std::atomic<bool> stop = false;
  const auto update = [&](const std::string& function, bool stops) {
    return std::async(std::launch::async, [&, function, stops] {
      Caller caller;
      caller.cancelled = [&] { return stops && stop; };
      return run({"gate",
                  {function},
                  {{"baseline", {folder / "b.json"}},
                   {"update", {}},
                   {"domain", {"real"}},
                   {"samples", {"2"}},
                   {"out", {folder / function}}}},
                 caller)
          .status;
    });
  };
  std::array updates{update("rc", false), update("rd", false), update("rf", false)};
  std::future<int> stopped = update("rg", true);
  EXPECT_EQ(stopped.wait_for(std::chrono::milliseconds(400)), std::future_status::timeout);
  EXPECT_FALSE(std::filesystem::exists(folder / "b.json"));
  stop = true;
  EXPECT_EQ(stopped.wait_for(std::chrono::minutes(1)), std::future_status::ready);
  held.reset();
  for (std::future<int>& status : updates) {
    EXPECT_EQ(status.get(), kPassed);
  }
  const Baseline baseline = read_baseline(folder / "b.json");
  for (const std::string function : {"rc", "rd", "rf", "rg"}) {
    EXPECT_EQ(baseline.find(function, "real") == nullptr, function == "rg") << function;
  }
}

TEST(Baseline, HoldsScatteredFailuresInABitEach) {
  IndexSet set;
  for (const std::uint64_t index : {3, 7, 8, 9, 4095, 4096}) {
    set.insert(index);
  }
  EXPECT_EQ(set.text(), "3,7-9,4095-4096");
  for (std::uint64_t index = 5000; index < 600'000; index += 3) {
    set.insert(index);
  }
  EXPECT_LT(set.text().size(), 100'010U);
  const IndexSet read = IndexSet::parse(set.text(), 600'000);
  EXPECT_TRUE(read.contains(8) && read.contains(599'999) && !read.contains(599'998));
  EXPECT_THROW(IndexSet::parse(set.text(), 599'999), InputError);
}

TEST(Baseline, IsNeverWrittenLargerThanItCanBeRead) {
  const ScratchFolder folder;
  Baseline baseline;
  baseline.implementation.assign(11U << 20U, '\1');  // six bytes each, in JSON
  EXPECT_THROW(write_baseline(folder / "b.json", baseline), InputError);
  EXPECT_FALSE(std::filesystem::exists(folder / "b.json"));
}

}  // namespace
}  // namespace carlson::harness::test
