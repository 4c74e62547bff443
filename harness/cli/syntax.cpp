#include "syntax.hpp"

namespace carlson::harness::cli {
namespace {

using Options = std::vector<OptionSyntax>;

Options operator+(Options a, const Options& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Options tested() {
  return {{"--impl", "I",
           "accurate (the default), fast, fast:R, boost, boost-double, gsl, std, plugin:PATH or "
           "exec:COMMAND",
           true},
          {"--timeout", "SECONDS", "how long to wait for foreign code (10)"}};
}

Options threads() { return {{"--threads", "T", "threads to use (all)"}}; }

Options reporting() {
  return threads() +
         Options{{"--out", "DIR", "folder for report.json and report.html (carlson-report)"},
                 {"--junit", "FILE", "write JUnit XML too"},
                 {"--markdown", "FILE", "write a summary in Markdown too"}};
}

Options measuring() {
  return tested() + reporting() +
         Options{{"--seed", "S", "which samples are drawn (1)"},
                 {"--shard", "I/N", "do part I of N, for `merge`"},
                 {"--resume", "", "go on from the checkpoint in the output folder"},
                 {"--checkpoint-every", "SECONDS", "time between checkpoints (5)"}};
}

Options domains() { return {{"--domain", "D", "where to sample (everywhere); see `list`", true}}; }

Options sampling(const std::string& default_samples) {
  return domains() + Options{{"--samples", "N",
                              "samples for each function and domain (" + default_samples + ")"}};
}

Options limit() { return {{"--max-ulp", "U", "fail on a larger error, or on a failure"}}; }
Options ranges() {
  return {{"--range", "NAME=A:B[:log]",
           "your own range for an argument; complex ends make a rectangle", true}};
}
Options cases() { return {{"--cases", "FILE", "more regression cases to replay", true}}; }

Options reading() {
  return {{"--function", "F", "the function of a file without that column"},
          {"--exact", "", "take arguments as written, not as the nearest doubles"}};
}

Options input() {
  return Options{{"--input", "FILE", "a table of calls; - is standard input"}} + reading();
}

std::vector<CommandSyntax> measuring_commands() {
  return {
      {"check",
       "[FUNCTION...]",
       "Check values, identities, regression cases and fuzzing in one run",
       sampling("3000") + limit() + cases() + measuring(),
       {"check", "check rf rj --impl fast --samples 20000"}},
      {"fuzz",
       "[FUNCTION...]",
       "Measure errors against the reference",
       sampling("5000") + ranges() + limit() + measuring(),
       {"fuzz rj --domain real-wide --impl boost --impl accurate",
        "fuzz rf --range x=1e-9:1:log --range z=-2-i:-1+i --max-ulp 1"}},
      {"identities",
       "[IDENTITY or FUNCTION...]",
       "Consistency checks alone; they need no reference",
       sampling("2000") +
           Options{{"--at", "A,B,...", "the parameters of one identity, in place of samples"}} +
           limit() + measuring(),
       {"identities --impl fast", "identities addition-rf --at 1,2,-1+0.001i"}},
      {"hunt",
       "FUNCTION...",
       "Search for the worst input",
       Options{{"--evals", "N", "evaluations for each function (20000)"},
               {"--save", "FILE", "add the findings to a file of regression cases"}} +
           domains() + ranges() + limit() + measuring(),
       {"hunt rj --impl boost --evals 50000 --save cases.csv"}},
      {"gate",
       "[FUNCTION...]",
       "Fail on a regression from a baseline",
       Options{{"--baseline", "FILE", "the baseline"},
               {"--update", "", "record the baseline"},
               {"--slack", "[F[/D]:]ulp=U,...", "allow some change: ulp, factor, share, failures",
                true}} +
           sampling("the baseline's, or 3000") + cases() + measuring(),
       {"gate --baseline baseline.json --impl plugin:./mine.so --update",
        "gate --baseline baseline.json --impl plugin:./mine.so"}},
      {"map",
       "FUNCTION ARG...",
       "Draw the error over a plane; @ marks what varies",
       Options{{"--re,--x,--modulus", "A:B[:log]", "the horizontal axis; alone, it makes a sweep"},
               {"--im,--y,--phase", "A:B[:log]", "the vertical axis"},
               {"--polar", "", "log-polar axes"},
               {"--cut", "", "a logarithmic zoom on to the real axis from both sides"},
               {"--size", "N", "cells along each axis (200; 1000 for a sweep)"},
               {"--png", "FILE", "save the plots"},
               {"--svg", "FILE", "save the plots"},
               {"--csv", "FILE", "save the grid"}} +
           limit() + measuring(),
       {"map rf 1 i @ --re -3:3 --im -3:3 --size 400 --impl fast --impl accurate",
        "map rd 1 -1+0.001i @ --cut --impl fast",
        "map rj 2 3 4 @ --x -5:-0.1 --impl boost --png sweep.png",
        "map addition-rf 1 2 @ --polar"}},
  };
}

std::vector<CommandSyntax> other_commands() {
  return {
      {"eval",
       "[FUNCTION ARG...]",
       "Print values alone, one a line",
       input() + Options{{"--digits", "D", "correctly rounded digits from the reference"}} +
           tested() + threads(),
       {"eval rf -1+i -i 0", "eval rg 0 0.0796 4 --digits 50 --exact",
        "eval --input calls.csv --impl fast"}},
      {"table",
       "[FUNCTION ARG...]",
       "Make certified check values",
       input() + threads() +
           Options{{"--digits", "D", "significant digits (30)"},
                   {"--format", "F",
                    "csv, json, markdown, latex, cpp or fortran (by the output's name, or csv)"},
                   {"--output", "FILE", "in place of standard output"},
                   {"--domain", "D", "draw the arguments from a domain"},
                   {"--samples", "N", "rows from the domain (20)"},
                   {"--seed", "S", "which samples are drawn (1)"},
                   {"--hard-to-round", "", "keep the samples whose values are nearest to a tie"},
                   {"--candidates", "N", "samples to choose those from (5000 for each row)"},
                   {"--paper", "", "the check values of section 3 of Carlson's paper"}},
       {"table rf 0:1:0.1 1,2,i 3 --digits 40 --exact",
        "table rj --domain complex --samples 100 --output rj.cpp",
        "table rd --domain real --hard-to-round", "table --paper --format markdown"}},
      {"verify",
       "FILE",
       "Hold an implementation against somebody's table",
       Options{{"--max-ulp", "U", "the largest error to allow (1)"},
               {"--digits", "D", "or the digits that must agree"},
               {"--all-digits", "", "check every digit of the table against the reference too"}} +
           reading() + tested() + reporting(),
       {"verify values.csv --max-ulp 0.501", "verify k.txt --function rf --digits 12 --impl gsl"}},
      {"merge",
       "REPORT.json...",
       "Join the reports of a run's shards",
       reporting(),
       {"merge shard-*/report.json --out all"}},
      {"report",
       "REPORT.json",
       "Render a stored report again",
       {{"--out", "DIR", "folder for report.html (that of the report)"},
        {"--junit", "FILE", "write JUnit XML too"},
        {"--markdown", "FILE", "write a summary in Markdown too"}},
       {"report carlson-report/report.json --markdown summary.md"}},
      {"list", "", "Name the functions, domains, identities and implementations", {}, {"list"}},
  };
}

}  // namespace

const std::vector<CommandSyntax>& command_syntax() {
  static const std::vector<CommandSyntax> commands = [] {
    std::vector<CommandSyntax> all = measuring_commands();
    for (CommandSyntax& command : other_commands()) {
      all.push_back(std::move(command));
    }
    return all;
  }();
  return commands;
}

}  // namespace carlson::harness::cli
