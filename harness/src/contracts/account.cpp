#include "contracts/account.hpp"

#include <algorithm>

namespace carlson::harness {
namespace {

struct Record {
  std::uint64_t checks = 0;
  bool could_occur = false;
  bool occurred = false;
  bool occurred_directly = false;  // not just in an identity
};

std::vector<Record> records_of(const reports::Report& report, const Contract& contract,
                               const std::string& implementation, const PlacesOf& places_of) {
  std::vector<Record> records(contract.claims.size());
  const auto count = [&](const auto& check, bool offered, const Places& places, bool is_direct) {
    if (check.implementation != implementation || !(offered || check.skipped)) {
      return;
    }
    const std::vector<std::size_t> claims = contract.cover(places, std::nullopt).claims;
    // An identity that fails by one function's fault says nothing of another's.
    const bool explained = !is_direct && std::ranges::any_of(claims, [&](std::size_t index) {
      return records[index].occurred_directly;
    });
    for (const std::size_t index : claims) {
      Record& record = records[index];
      ++record.checks;
      record.could_occur = record.could_occur || is_direct;
      if (!check.known_fault.empty() && !explained) {
        record.occurred = true;
        record.occurred_directly = record.occurred_directly || is_direct;
      }
    }
  };
  for (const reports::Result& result : report.results) {
    count(result, result.offered, places_of(result.function, result.domain),
          result.uncertified == 0 && result.declined < result.samples);
  }
  for (const reports::Identity& identity : report.identities) {
    count(identity, identity.offered, places_of(identity.name, identity.domain), false);
  }
  for (const reports::CheckValue& value : report.check_values) {
    count(value, value.offered, {{value.function, std::string(kCheckValues)}}, true);
  }
  for (const reports::NamedCase& named : report.regressions) {
    count(named, true, {{named.function, std::string(kRegressionCases)}}, true);
  }
  return records;
}

}  // namespace

void give_account(reports::Report& report, const Contract& contract,
                  const std::vector<std::string>& implementations, const PlacesOf& places_of,
                  const std::vector<Example>& examples) {
  reports::Contract account{contract.path, {}};
  const bool whole = !report.partial && report.shard.empty();
  for (const std::string& implementation : implementations) {
    std::vector<Record> records = records_of(report, contract, implementation, places_of);
    for (std::size_t i = 0; i < records.size(); ++i) {
      const Claim& claim = contract.claims[i];
      Record& record = records[i];
      reports::Claim& entry = account.claims.emplace_back(reports::Claim{
          i + 1, implementation, claim.function, claim.domain, claim.in_words(), record.checks});
      for (const Example& example : examples) {
        if (example.claim == i && example.implementation == implementation && record.checks > 0) {
          entry.example = example.result;
          record.occurred = record.occurred || example.shows_the_fault;
        }
      }
      entry.passed = claim.known_fault.empty() || record.occurred || !record.could_occur || !whole;
    }
  }
  report.contract = std::move(account);
}

}  // namespace carlson::harness
