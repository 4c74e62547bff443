#include "engine/tally.hpp"

#include <fmt/format.h>

#include <carlson/reports/encoding.hpp>
#include <carlson/reports/json_fields.hpp>
#include <tuple>

namespace carlson::harness {

void Tally::add(const Found& found) {
  const std::string name =
      key("finding", found.implementation, found.function,
          fmt::format("{}/{}", found.shrunk.failure, reports::joined(found.traits, ",")));
  const auto order = [](const Found& f) {
    return std::tie(f.score, f.shrunk.ulp, f.shrunk.args, f.original.args);
  };
  const auto [place, added] = findings.emplace(name, found);
  if (!added && order(place->second) < order(found)) {
    place->second = found;
  }
}

void Tally::merge(const Tally& other) {
  for (const auto& [name, summary] : other.summaries) {
    summaries[name].merge(summary);
  }
  for (const auto& [name, found] : other.findings) {
    add(found);
  }
  for (const auto& [name, set] : other.marks) {
    marks[name].merge(set);
  }
  texts.insert(other.texts.begin(), other.texts.end());
  cases.insert(other.cases.begin(), other.cases.end());
  map_rows.insert(other.map_rows.begin(), other.map_rows.end());
}

const Summary& Tally::summary(const std::string& key) const {
  static const Summary empty;
  const auto found = summaries.find(key);
  return found == summaries.end() ? empty : found->second;
}

std::string key(std::string_view group, std::size_t index, std::string_view name,
                std::string_view domain) {
  return fmt::format("{}/{}/{}/{}", group, index, name, domain);
}

std::string to_json(const Tally& tally) { return reports::to_stored("tally", tally, 0); }
Tally tally_from_json(std::string_view text) { return reports::from_stored<Tally>("tally", text); }

}  // namespace carlson::harness
