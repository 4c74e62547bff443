#include "cells.hpp"

#include <algorithm>
#include <carlson/datasets/number.hpp>
#include <carlson/datasets/text.hpp>

namespace carlson::datasets {
namespace {

constexpr auto kNowhere = std::string_view::npos;

/// No-break spaces become blanks, and curly quotes straight ones.
std::string without_typography(std::string_view line) {
  std::string result(line);
  for (const auto& [from, to] : {std::pair<std::string_view, char>{"\u00a0", ' '},
                                 {"\u202f", ' '},
                                 {"\u201c", '"'},
                                 {"\u201d", '"'}}) {
    for (std::size_t at = result.find(from); at != kNowhere; at = result.find(from, at)) {
      result.replace(at, from.size(), 1, to);
    }
  }
  return result;
}

/// Takes a quoted text from the front. A doubled quote stands for one.
std::optional<std::string> take_quoted(std::string_view& rest) {
  std::string text;
  for (std::size_t i = 1; i < rest.size(); ++i) {
    if (rest[i] == rest[0] && (++i == rest.size() || rest[i] != rest[0])) {
      rest.remove_prefix(i);
      return text;
    }
    text += rest[i];
  }
  return std::nullopt;
}

/// The length of a number in brackets at the front, or zero.
std::size_t bracketed_number(std::string_view rest, std::string_view stops) {
  if (rest.substr(0, rest.find_first_of(stops)).find_first_of("([") == kNowhere) {
    return 0;
  }
  const std::size_t close = rest.substr(0, 1000).find_first_of(")]");
  return close != kNowhere && try_parse_number(rest.substr(0, close + 1)) ? close + 1 : 0;
}

/// Puts 1 + 2i and Mathematica's 1. + 2. I back together.
std::vector<std::string> rejoined(const std::vector<std::string>& words) {
  std::vector<std::string> cells;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool sign = words[i] == "+" || words[i] == "-" || words[i] == "\u2212";
    if (!sign || cells.empty() || i + 1 == words.size()) {
      cells.push_back(words[i]);
      continue;
    }
    cells.back() += " " + words[i] + " " + words[i + 1];
    ++i;
    const std::optional<Number> last = try_parse_number(words[i]);
    if (i + 1 < words.size() && words[i + 1] == "I" && last && !last->is_complex) {
      cells.back() += words[++i];
    }
  }
  return cells;
}

}  // namespace

std::optional<std::vector<std::string>> split_cells(std::string_view line, char delimiter) {
  const std::string text = without_typography(line);
  const bool by_blanks = delimiter == ' ';
  const std::string stops = by_blanks ? std::string(" \t") : std::string(1, delimiter);
  std::string_view rest = by_blanks ? trimmed(text) : text;
  std::vector<std::string> cells;
  while (true) {
    rest.remove_prefix(
        std::min(rest.find_first_not_of(delimiter == '\t' ? " " : " \t"), rest.size()));
    std::string cell;
    if (rest.starts_with('"') || rest.starts_with('\'')) {
      const std::optional<std::string> quoted = take_quoted(rest);
      if (!quoted && rest.starts_with('"')) {
        return std::nullopt;
      }
      cell = quoted.value_or("");
    }
    const std::size_t end = rest.find_first_of(stops, bracketed_number(rest, stops));
    cells.emplace_back(trimmed(cell.append(rest.substr(0, end))));
    if (end == kNowhere) {
      return by_blanks ? rejoined(cells) : cells;
    }
    rest.remove_prefix(end + 1);
  }
}

std::size_t comment_start(std::string_view cell) {
  for (const std::string_view error :
       {"#N/A", "#NUM!", "#VALUE!", "#DIV/0!", "#REF!", "#NAME?", "#NULL!"}) {
    if (cell.starts_with(error)) {
      return kNowhere;
    }
  }
  const std::size_t start = cell.find('#');
  const bool inside_a_word = start != kNowhere && start > 0 && cell[start - 1] == '.';  // 1.#INF
  return inside_a_word ? kNowhere : start;
}

}  // namespace carlson::datasets
