// A short account of a report, for a terminal or in Markdown.
#include <fmt/format.h>

#include <algorithm>
#include <carlson/reports/encoding.hpp>
#include <carlson/reports/formats.hpp>

#include "wording.hpp"

namespace carlson::reports {
namespace {

constexpr std::size_t kMostRows = 64;
constexpr std::size_t kMostItems = 20;

using Table = std::vector<std::vector<std::string>>;  // the first row is the header

struct Item {
  std::string text;
  std::string command;
};

struct List {
  std::string heading;
  std::vector<Item> items;
};

/// One line for each function and implementation, which names its worst domain.
std::vector<Result> by_function(const std::vector<Result>& results) {
  std::vector<Result> rows;
  for (const Result& r : results) {
    const auto row = std::ranges::find_if(rows, [&](const Result& other) {
      return other.function == r.function && other.implementation == r.implementation;
    });
    if (row == rows.end()) {
      rows.push_back(r);
    } else if (r.offered) {
      const auto weighted = [&](double Result::*share, std::uint64_t mine, std::uint64_t its) {
        const auto total = static_cast<double>(std::max<std::uint64_t>(mine + its, 1));
        (*row).*share =
            ((*row).*share * static_cast<double>(mine) + r.*share * static_cast<double>(its)) /
            total;
      };
      weighted(&Result::mean_ulp, row->measured(), r.measured());
      weighted(&Result::correctly_rounded, row->samples, r.samples);
      row->domain = r.max_ulp > row->max_ulp || !row->offered ? r.domain : row->domain;
      row->offered = true;
      row->max_ulp = std::max(row->max_ulp, r.max_ulp);
      row->samples += r.samples;
      row->failures += r.failures;
      row->uncertified += r.uncertified;
    }
  }
  return rows;
}

Table results_table(const Report& report) {
  const bool condensed = report.results.size() > kMostRows;
  Table table{{"implementation", "function", condensed ? "worst domain" : "domain", "samples",
               "max ULP", "mean ULP", "rounded", "failures", "uncertified"}};
  for (const Result& r : condensed ? by_function(report.results) : report.results) {
    const bool any = r.measured() > 0;
    if (r.offered) {
      table.push_back({r.implementation, r.function, r.domain, grouped(r.samples),
                       any ? figure(r.max_ulp) : "-", any ? figure(r.mean_ulp) : "-",
                       percentage(r.correctly_rounded), grouped(r.failures),
                       grouped(r.uncertified)});
    } else {
      table.push_back({r.implementation, r.function, condensed ? "" : r.domain, "not offered", "",
                       "", "", "", ""});
    }
  }
  return table;
}

Table identities_table(const Report& report) {
  Table table{
      {"implementation", "identity", "domain", "samples", "max residual", "limit", "failures"}};
  for (const Identity& i : report.identities) {
    if (i.offered) {
      table.push_back({i.implementation, i.name, i.domain, grouped(i.samples),
                       figure(i.max_residual), figure(i.limit), grouped(i.failures)});
    }
  }
  return table;
}

Table main_table(const Report& report) {
  return report.results.empty() ? identities_table(report) : results_table(report);
}

std::vector<List> lists(const Report& report) {
  List findings{"Findings", {}};
  for (const Finding& f : report.findings) {
    findings.items.push_back(
        {fmt::format("{}, {}: {}; {}", f.implementation, call_text(f.function, f.shrunk.args),
                     error_text(f.shrunk), f.description),
         f.shrunk.command});
  }
  List better{"Better than the baseline", {}};
  for (const Change& c : report.gate ? report.gate->changes : std::vector<Change>()) {
    if (!c.worse) {
      better.items.push_back(
          {fmt::format("{}, {} on {}: {}", c.implementation, c.function, c.domain, c.description),
           ""});
    }
  }
  List lock{"Improvement", {}};
  if (!better.items.empty()) {
    lock.items.push_back({"To lock it in:", report.gate->update_command});
  }
  List failed{report.gate ? "Worse than the baseline" : "Failed checks", {}};
  for (const Check& check : checks(report)) {
    if (check.state == Check::State::failed) {
      failed.items.push_back(
          {fmt::format("{}, {}: {}", check.group, check.name, check.detail), check.command});
    }
  }
  std::vector<List> all{findings, better, lock, failed};
  std::erase_if(all, [](const List& list) { return list.items.empty(); });
  for (List& list : all) {
    if (const std::size_t count = list.items.size(); count > kMostItems) {
      list.items.resize(kMostItems);
      list.items.push_back({fmt::format("and {} more in the report", count - kMostItems), ""});
    }
  }
  return all;
}

constexpr std::size_t kTextColumns = 3;  // the rest are figures, aligned on the right

std::string markdown_text(std::string_view text) {
  std::string result;
  for (const char c : one_line(text)) {
    const bool special = std::string_view("\\`*_[]<>|&~$!@#:").find(c) != std::string_view::npos;
    result += special ? std::string{'\\', c} : std::string(1, c);
  }
  return result;
}

}  // namespace

std::string to_text(const Report& report) {
  std::string text;
  if (const Table table = main_table(report); table.size() > 1) {
    std::vector<std::size_t> widths(table.front().size());
    for (const auto& row : table) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        widths[i] = std::max(widths[i], one_line(row[i]).size());
      }
    }
    for (const auto& row : table) {
      std::string line;
      for (std::size_t i = 0; i < row.size(); ++i) {
        line += i < kTextColumns ? fmt::format("{:<{}}  ", one_line(row[i]), widths[i])
                                 : fmt::format("{:>{}}  ", row[i], widths[i]);
      }
      text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }
    text += "\n";
  }
  for (const List& list : lists(report)) {
    text += list.heading + "\n";
    for (const Item& item : list.items) {
      text += "  " + one_line(item.text) + "\n";
      text += item.command.empty() ? "" : "      " + one_line(item.command) + "\n";
    }
    text += "\n";
  }
  const Verdict outcome = verdict(report);
  return text + fmt::format("{}. {}\n", outcome.word, one_line(outcome.detail));
}

std::string to_markdown(const Report& report) {
  const Verdict outcome = verdict(report);
  std::string text = fmt::format("## carlson {}: {}\n\n{}\n", markdown_text(report.kind),
                                 outcome.word, markdown_text(outcome.detail));
  std::vector<List> all = lists(report);
  std::rotate(all.begin(), all.end() - (all.empty() || report.passed ? 0 : 1),
              all.end());  // failures first
  for (const List& list : all) {
    text += fmt::format("\n### {}\n\n", list.heading);
    for (const Item& item : list.items) {
      text += "- " + markdown_text(item.text) + "\n";
      text += item.command.empty() ? "" : "\n      " + one_line(item.command) + "\n\n";
    }
  }
  const Table table = main_table(report);
  for (std::size_t r = 0; r < table.size() && table.size() > 1; ++r) {
    std::string rule = "|";
    text += r == 0 ? "\n|" : "|";
    for (std::size_t i = 0; i < table[r].size(); ++i) {
      text += " " + markdown_text(table[r][i]) + " |";
      rule += i < kTextColumns ? "---|" : "--:|";
    }
    text += r == 0 ? "\n" + rule + "\n" : "\n";
  }
  return text;
}

}  // namespace carlson::reports
