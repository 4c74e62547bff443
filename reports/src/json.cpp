#include <algorithm>
#include <carlson/reports/json_fields.hpp>
#include <carlson/reports/report_fields.hpp>

namespace carlson::reports {
namespace {

constexpr int kMaxDepth = 32;

void check_depth(std::string_view text) {
  int depth = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    i += in_string && c == '\\' ? 1 : 0;
    in_string = in_string != (c == '"');
    depth += !in_string && (c == '{' || c == '[') ? 1 : 0;
    depth -= !in_string && (c == '}' || c == ']') ? 1 : 0;
    if (depth > kMaxDepth) {
      throw FormatError(fmt::format("the JSON is nested deeper than the limit of {}", kMaxDepth));
    }
  }
}

void check_map(const Map& map, const std::string& path) {
  const std::size_t rows = map.y.values.size();
  const bool polar = map.shape == "polar";
  expect(polar || map.shape == "plane" || map.shape == "pair" || map.shape == "sweep",
         path + ".shape", "plane, polar, pair or sweep");
  expect(map.x.values.size() >= 2 && (map.shape == "sweep" ? rows == 1 : rows >= 2), path,
         "a grid of two or more values on each axis");
  expect(!polar || (map.cosines.size() == rows && map.sines.size() == rows), path + ".cosines",
         "as long as y.values, like sines");
  expect(!map.panels.empty(), path + ".panels", "at least one");
  for (const Panel& panel : map.panels) {
    expect(panel.cells.size() == rows * map.x.values.size(), path + ".panels",
           "as large as the grid");
  }
}

void dump_into(std::string& text, const Json& json, int depth, std::size_t indent) {
  const auto is_plain = [](const Json& element) { return element.is_primitive(); };
  if (depth == 0 || json.is_primitive() || json.empty() ||
      (json.is_array() && std::ranges::all_of(json, is_plain))) {
    text += json.dump(-1, ' ', false, Json::error_handler_t::replace);
    return;
  }
  text += json.is_array() ? '[' : '{';
  std::string_view separator = "\n";
  for (const auto& item : json.items()) {
    text.append(separator).append(indent + 2, ' ');
    separator = ",\n";
    if (json.is_object()) {
      dump_into(text, Json(item.key()), 0, 0);
      text += ": ";
    }
    dump_into(text, item.value(), depth - 1, indent + 2);
  }
  text.append("\n").append(indent, ' ') += json.is_array() ? ']' : '}';
}

}  // namespace

Json parse_stored(std::string_view text) {
  check_depth(text);
  Json json;
  try {
    json = Json::parse(text);
  } catch (const Json::exception& error) {
    // Without the library's code for the error, or the text that it last read.
    const std::string_view message = error.what();
    const std::string_view cause = message.substr(message.find(' ') + 1);
    throw FormatError(
        "not valid JSON: " +
        one_line(cause.substr(0, std::min<std::size_t>(cause.find("; last read"), 200))));
  }
  if (!json.is_object() || !json.contains("format")) {
    throw FormatError("it has no \"format\", so this program did not write it");
  }
  expect(json["format"].is_number_unsigned() && json["format"] > 0, "format", "a version number");
  if (json["format"] != kFormat) {
    throw FormatError(fmt::format("it has the newer format {}, and this version reads format {}",
                                  json["format"].dump(), kFormat));
  }
  return json;
}

std::string dump(const Json& json, int depth) {
  std::string text;
  dump_into(text, json, depth, 0);
  return text + "\n";
}

std::string to_json(const Report& report) {
  Json json{{"format", kFormat}};
  json.update(encode(report));
  if (!report.state.empty()) {
    json["state"] = Json::parse(report.state);
  }
  return dump(json, 4);
}

Report from_json(std::string_view text) {
  const Json json = parse_stored(text);
  expect(json.contains("results"), "this file", "a report, but it has no \"results\"");
  Report report;
  decode(json, report, "");
  for (std::size_t i = 0; i < report.maps.size(); ++i) {
    check_map(report.maps[i], fmt::format("maps[{}]", i));
  }
  if (json.contains("state")) {
    report.state = json["state"].dump();
  }
  return report;
}

}  // namespace carlson::reports
