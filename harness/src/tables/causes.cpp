#include "tables/causes.hpp"

#include <algorithm>
#include <carlson/datasets/other_names.hpp>

#include "interrupt.hpp"
#include "parallel.hpp"

namespace carlson::harness {
namespace {

using Readings = std::vector<const Reading*>;

constexpr std::array<std::size_t, 2> kMostKept{2000, 500};
constexpr std::size_t kTrialRows = 24;

/// Fewer rows than this fit within a wide allowance by chance.
constexpr std::size_t kFewestForRounding = 3;

/// The error of a good library in double precision. A table that is off by more is simply wrong.
constexpr double kOrdinaryUlp = 16;

/// One way to read the rows of one function.
struct Guess {
  [[nodiscard]] Reading rearranged(const Reading& given) const {
    Reading reading = given;
    reading.row.function = signature.function->name;
    reading.row.arguments = signature.arranged(given.row.arguments);
    reading.doubt = signature.arranged(given.doubt);
    return reading;
  }

  Signature signature;
  TableTerms terms;
  int changes = 0;
};

/// The function, and those that differ from it in taking k, m or 1 - m.
std::vector<const Function*> twins_of(const Function& function) {
  std::vector<const Function*> twins{&function};
  for (const std::string& name : datasets::twin_names(function.name)) {
    if (const Function* twin = find_function(name); twin != nullptr && twin != &function) {
      twins.push_back(twin);
    }
  }
  return twins;
}

/// Every order of a few arguments; of more, each exchange and each rotation.
std::vector<Signature> orders_of(const Function& function) {
  std::vector<Signature> all;
  Signature signature(function);
  if (function.arity() <= 4) {
    do {
      all.push_back(signature);
    } while (std::ranges::next_permutation(signature.order).found);
    return all;
  }
  for (std::size_t i = 0; i < function.arity(); ++i) {
    std::vector<std::size_t>& order = all.emplace_back(function).order;
    std::rotate(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(i), order.end());
    for (std::size_t j = 0; j < i; ++j) {
      all.push_back(signature);
      std::swap(all.back().order[i], all.back().order[j]);
    }
  }
  return all;
}

/// The first changes nothing.
std::vector<Guess> guesses_for(const Function& function, const TableTerms& terms) {
  std::vector<Guess> guesses;
  for (const Function* twin : twins_of(function)) {
    for (const Signature& signature : orders_of(*twin)) {
      guesses.push_back(
          {signature, terms, (twin == &function ? 0 : 1) + (signature.reorders() ? 1 : 0)});
    }
  }
  const auto vary = [&](bool applies, const auto& change) {
    for (std::size_t i = 0, count = applies ? guesses.size() : 0; i < count; ++i) {
      Guess guess = guesses[i];
      change(guess.terms.conventions);
      ++guess.changes;
      guesses.push_back(guess);
    }
  };
  const auto has = [&](const char* name) {
    return std::ranges::count(function.arguments, name) > 0;
  };
  const Conventions& now = terms.conventions;
  vary(has("phi") && !now.degrees, [](Conventions& c) { c.degrees = true; });
  vary(has("n") && !now.negate_n, [](Conventions& c) { c.negate_n = true; });
  vary(true, [](Conventions& c) { c.side = c.side == 0 ? 1 : -c.side; });
  vary(now.side == 0, [](Conventions& c) { c.side = -1; });
  return guesses;
}

/// Roughly, by the library, which is quick. Most guesses end here.
bool is_plausible(const Guess& guess, const Readings& failed) {
  return std::ranges::any_of(failed, [&](const Reading* reading) {
    const datasets::Row row = guess.terms.conventions.applied(guess.rearranged(*reading)).row;
    const Function& function = *guess.signature.function;
    const Point point = nearest_point(row.arguments);
    const Complex written = row.value.value().nearest();
    return takes(function, point) &&
           size_of(function.value(point) - written) <= 0.01 * size_of(written);
  });
}

class Detective {
 public:
  Detective(const Tolerance& tolerance, std::size_t threads)
      : tolerance_(tolerance), threads_(threads) {}

  /// The one that mends most rows with the fewest changes, if that is most of them and it spoils
  /// next to none.
  [[nodiscard]] std::optional<Guess> best_guess(const Readings& failed, const Readings& passed,
                                                const TableTerms& terms) const {
    TableTerms lenient = terms;
    lenient.rounded_arguments = terms.rounded_arguments || failed.size() >= kFewestForRounding;
    std::vector<Guess> guesses = guesses_for(function_named(failed.front()->row.function), lenient);
    std::ranges::stable_sort(guesses, {}, &Guess::changes);
    const std::vector<RowCheck> before = checks(guesses.front(), failed);
    auto most = static_cast<std::size_t>(std::ranges::count_if(before, &RowCheck::right));
    std::optional<Guess> best;
    for (const Guess& guess : std::span(guesses).subspan(1)) {
      if (most == failed.size() || !is_plausible(guess, failed)) {
        continue;
      }
      const std::size_t mended = convincingly_mended(failed, before, checks(guess, failed));
      if (mended > most && 10 * count_wrong(checks(guess, passed)) <= passed.size()) {
        most = mended;
        best = guess;
      }
    }
    return best;
  }

  [[nodiscard]] std::vector<RowCheck> checks(const Readings& rows,
                                             const Diagnosis& diagnosis) const {
    return checks(rows, [&](const Reading& reading) {
      const auto found = diagnosis.signatures.find(reading.row.function);
      return diagnosis.terms.check(found == diagnosis.signatures.end()
                                       ? reading
                                       : Guess{found->second, {}}.rearranged(reading),
                                   tolerance_);
    });
  }

  /// Whether rounded arguments explain nearly all the rows that are still wrong. Errors far below
  /// what the rounding allows have some other cause.
  [[nodiscard]] bool rounding_fits(const Readings& rows, const std::vector<RowCheck>& found,
                                   Diagnosis diagnosis) const {
    Readings wrong;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (found[i].finding == RowCheck::Finding::wrong) {
        wrong.push_back(rows[i]);
      }
    }
    diagnosis.terms.rounded_arguments = true;
    const std::vector<RowCheck> after = checks(wrong, diagnosis);
    const auto needy = static_cast<std::size_t>(std::ranges::count_if(
        after, [](const RowCheck& check) { return check.right() && check.doubt_used > 0.02; }));
    return needy >= kFewestForRounding && 3 * needy >= wrong.size() &&
           count_wrong(after) <= 1 + wrong.size() / 100;
  }

 private:
  [[nodiscard]] std::vector<RowCheck> checks(
      const Readings& rows, const std::function<RowCheck(const Reading&)>& check) const {
    std::vector<RowCheck> found(rows.size(), {RowCheck::Finding::wrong});
    parallel_for(rows.size(), threads_, [&](std::size_t i) {
      stop_if_interrupted();
      found[i] = check(*rows[i]);
    });
    return found;
  }

  [[nodiscard]] std::vector<RowCheck> checks(const Guess& guess, const Readings& rows) const {
    return checks(rows, [&](const Reading& reading) {
      return guess.terms.check(guess.rearranged(reading), tolerance_);
    });
  }

  static std::size_t count_wrong(const std::vector<RowCheck>& found) {
    return found.size() - static_cast<std::size_t>(std::ranges::count_if(found, &RowCheck::right));
  }

  /// None unless they are most of those inside the domain, and have too many digits for chance.
  static std::size_t convincingly_mended(const Readings& rows, const std::vector<RowCheck>& before,
                                         const std::vector<RowCheck>& after) {
    constexpr std::size_t kFewestFigures = 8;
    std::size_t mended = 0;
    std::size_t inside = 0;
    std::size_t figures = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const bool outside = before[i].finding == RowCheck::Finding::outside &&
                           after[i].finding == RowCheck::Finding::outside;
      inside += outside ? 0 : 1;
      if (after[i].right()) {
        const datasets::Number& value = rows[i]->row.value.value();
        ++mended;
        figures += value.re.figures() + value.im.figures();
      }
    }
    return 2 * mended > inside && figures >= kFewestFigures ? mended : 0;
  }

  const Tolerance& tolerance_;
  std::size_t threads_;
};

/// The limit that lets the rows still wrong pass, if they are several and none is far off.
std::optional<double> ordinary_error(const std::vector<RowCheck>& found) {
  std::size_t count = 0;
  double most = 0;
  for (const RowCheck& check : found) {
    if (check.finding == RowCheck::Finding::wrong) {
      ++count;
      most = std::max(most, check.ulp.value_or(2 * kOrdinaryUlp));
    }
  }
  return count >= kFewestForRounding && most < kOrdinaryUlp ? std::optional(std::floor(most) + 1)
                                                            : std::nullopt;
}

void adopt(const Guess& guess, const Readings& failed, Diagnosis& diagnosis,
           const TableTerms& given) {
  const std::string& name = failed.front()->row.function;
  if (guess.signature.function->name != name || guess.signature.reorders()) {
    diagnosis.signatures.emplace(name, guess.signature);
  }
  const Conventions& found = guess.terms.conventions;
  Conventions& all = diagnosis.terms.conventions;
  all.degrees = all.degrees || found.degrees;
  all.negate_n = all.negate_n || found.negate_n;
  if (found.side != given.conventions.side && !diagnosis.side_is_certain) {
    Conventions without = found;
    without.side = 0;
    all.side = found.side;
    diagnosis.side_is_certain = guess.signature.function->takes_complex();
    diagnosis.side_is_of_pole = std::ranges::any_of(failed, [&](const Reading* reading) {
      return has_pole(without.applied(guess.rearranged(*reading)).row);
    });
  }
}

/// The first few of each function.
std::map<std::string, Readings> trial_rows(const std::map<std::uint64_t, Reading>& kept) {
  std::map<std::string, Readings> rows;
  for (const auto& [key, reading] : kept) {
    if (Readings& own = rows[reading.row.function]; own.size() < kTrialRows) {
      own.push_back(&reading);
    }
  }
  return rows;
}

}  // namespace

RowCheck TableTerms::check(Reading reading, const Tolerance& tolerance) const {
  if (!rounded_arguments) {
    reading.doubt.clear();
  }
  return check_row(conventions.applied(std::move(reading)), tolerance);
}

void Evidence::add(const Reading& reading, bool passed) {
  constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15;  // its multiples spread evenly
  const std::uint64_t key = ++count_ * kGoldenRatio;
  std::map<std::uint64_t, Reading>& kept = kept_.at(passed ? 1 : 0);
  const std::size_t most = kMostKept.at(passed ? 1 : 0);
  if (kept.size() < most || key < kept.rbegin()->first) {
    kept.emplace(key, reading);
  }
  if (kept.size() > most) {
    kept.erase(std::prev(kept.end()));
  }
}

Diagnosis Evidence::diagnose(const TableTerms& terms, const Tolerance& tolerance,
                             std::size_t threads) const {
  Diagnosis diagnosis{{}, terms};
  diagnosis.tried = kept_[0].size();
  if (diagnosis.tried == 0) {
    return diagnosis;
  }
  Tolerance loose = tolerance;
  loose.max_ulp = std::max(tolerance.max_ulp, kOrdinaryUlp);
  loose.all_digits = false;
  const Detective scout(loose, threads);
  std::map<std::string, Readings> passed = trial_rows(kept_[1]);
  for (const auto& [function, failed] : trial_rows(kept_[0])) {
    if (const std::optional<Guess> guess = scout.best_guess(failed, passed[function], terms)) {
      adopt(*guess, failed, diagnosis, terms);
    }
  }
  Readings rows;  // those that failed come first
  for (const auto& kept : kept_) {
    for (const auto& [key, reading] : kept) {
      rows.push_back(&reading);
    }
  }
  if (diagnosis.signatures.empty() && diagnosis.terms.conventions == terms.conventions) {
    rows.resize(diagnosis.tried);
  }
  const Detective detective(tolerance, threads);
  std::vector<RowCheck> found = detective.checks(rows, diagnosis);
  if (!terms.rounded_arguments && detective.rounding_fits(rows, found, diagnosis)) {
    diagnosis.terms.rounded_arguments = true;
    found = detective.checks(rows, diagnosis);
  }
  if (!tolerance.digits && !tolerance.all_digits) {
    diagnosis.max_ulp = ordinary_error(found);
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const bool mended = found[i].right() || (diagnosis.max_ulp && found[i].ulp);
    diagnosis.mended += i < diagnosis.tried && mended ? 1U : 0U;
    if (found[i].finding == RowCheck::Finding::outside) {
      const auto renamed = diagnosis.signatures.find(rows[i]->row.function);
      ++diagnosis.outside;
      diagnosis.outside_of = renamed == diagnosis.signatures.end()
                                 ? &function_named(rows[i]->row.function)
                                 : renamed->second.function;
    }
  }
  return diagnosis;
}

}  // namespace carlson::harness
