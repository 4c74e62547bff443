#include "shell.hpp"

#include <algorithm>
#include <carlson/datasets/errors.hpp>
#include <carlson/datasets/text.hpp>

namespace carlson::harness {

std::string shell_word(std::string_view text) {
  const auto plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("_-+=.,:/@%").find(c) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, plain)) {
    return std::string(text);
  }
  const bool needs_escapes = datasets::printable(text) != text;
  std::string inside;
  for (const char c : text) {
    if (needs_escapes && (c == '\'' || c == '\\')) {
      inside += {'\\', c};
    } else {
      inside += c == '\'' ? "'\\''" : std::string(1, c);
    }
  }
  return (needs_escapes ? "$'" : "'") + datasets::printable(inside) + "'";
}

std::string shell_line(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) {
    line += (line.empty() ? "" : " ") + shell_word(word);
  }
  return line;
}

std::vector<std::string> split_words(std::string_view command) {
  std::vector<std::string> words;
  bool in_word = false;
  char quote = '\0';
  for (std::size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == '\0' && (c == ' ' || c == '\t' || c == '\n')) {
      in_word = false;
      continue;
    }
    if (!in_word) {
      words.emplace_back();
      in_word = true;
    }
    const bool escapes =
        c == '\\' && i + 1 < command.size() &&
        (quote == '\0' || (quote == '"' && std::string_view("$`\"\\").find(command[i + 1]) !=
                                               std::string_view::npos));
    if (escapes) {
      words.back() += command[++i];
    } else if (c == quote || (quote == '\0' && (c == '\'' || c == '"'))) {
      quote = quote == c ? '\0' : c;
    } else {
      words.back() += c;
    }
  }
  if (quote != '\0') {
    throw datasets::InputError("a quote is not closed in the command " +
                               datasets::in_quotes(command));
  }
  return words;
}

}  // namespace carlson::harness
