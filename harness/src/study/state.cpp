#include <carlson/datasets/files.hpp>
#include <carlson/datasets/text.hpp>
#include <carlson/reports/json_fields.hpp>

#include "study/stored_fields.hpp"

namespace carlson::harness {
namespace {

using reports::Json;

constexpr std::size_t kMostBytes = std::size_t{1} << 30U;
constexpr std::size_t kMostBaselineBytes = std::size_t{64} << 20U;

template <class T>
Json stored(std::string_view kind, const T& value) {
  Json json{{"format", reports::kFormat}, {"kind", kind}};
  json.update(reports::encode(value));
  return json;
}

template <class T>
T restored(std::string_view kind, std::string_view text) {
  const Json json = reports::parse_stored(text);
  if (!json.contains("kind") || json["kind"] != kind) {
    throw reports::FormatError(fmt::format("it is not a {}", kind));
  }
  T value;
  reports::decode(json, value, "");
  return value;
}

template <class Read>
auto naming(std::string_view what, const std::string& name, Read read) {
  const auto refusal = [&](const std::exception& error) {
    return InputError(
        fmt::format("cannot use the {} {}: {}", what, datasets::in_quotes(name), error.what()));
  };
  try {
    return read();
  } catch (const reports::FormatError& error) {
    throw refusal(error);
  } catch (const InputError& error) {
    throw refusal(error);
  }
}

}  // namespace

std::string to_json(const State& state) { return reports::dump(stored("checkpoint", state), 3); }

State state_from_json(std::string_view text, const std::string& name) {
  return naming("state of a run in", name, [&] {
    auto state = restored<State>("checkpoint", text);
    if (state.shard.index < 1 || state.shard.index > state.shard.count ||
        state.settings.implementations.empty()) {
      throw InputError("its shard or its settings are impossible");
    }
    return state;
  });
}

State read_checkpoint(const std::string& path) {
  return state_from_json(datasets::read_text(path, kMostBytes), path);
}

std::string to_json(const Tally& tally) { return reports::dump(stored("tally", tally), 0); }
Tally tally_from_json(std::string_view text) { return restored<Tally>("tally", text); }

std::string to_json(const Baseline& baseline) {
  return reports::dump(stored("baseline", baseline), 2);
}

Baseline read_baseline(const std::string& path) {
  const std::string text = datasets::read_text(path, kMostBaselineBytes);
  return naming("baseline", path, [&] {
    auto baseline = restored<Baseline>("baseline", text);
    validate(baseline);
    return baseline;
  });
}

reports::Report read_report(const std::string& path) {
  const std::string text = datasets::read_text(path, kMostBytes);
  return naming("report", path, [&] { return reports::from_json(text); });
}

std::optional<std::string> difference(const Settings& a, const Settings& b) {
  const auto choices = [](Settings settings) {
    settings.cells.clear();
    settings.identities.clear();
    settings.cases.clear();
    if (settings.gate) {
      settings.gate->path.clear();
    }
    return Json::parse(reports::dump(reports::encode(settings), 0));
  };
  const Json first = choices(a);
  const Json second = choices(b);
  for (const auto& item : first.items()) {
    if (second[item.key()] != item.value()) {
      return item.key() == "names" ? "functions" : item.key();
    }
  }
  return std::nullopt;
}

}  // namespace carlson::harness
