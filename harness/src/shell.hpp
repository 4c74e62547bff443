// Commands as a POSIX shell reads them. No shell is ever run.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace carlson::harness {

/// One word that a shell reads back as exactly this text.
std::string shell_word(std::string_view text);
std::string shell_line(const std::vector<std::string>& words);

/// Splits at blanks, with quotes and backslashes but no expansion. Throws InputError.
std::vector<std::string> split_words(std::string_view command);

}  // namespace carlson::harness
