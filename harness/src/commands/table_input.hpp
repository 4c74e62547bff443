// How eval, table and verify are given their rows.
#pragma once

#include "commands/options.hpp"
#include "tables/values.hpp"

namespace carlson::harness {

/// How to read a file.
Options reading_options();

/// Those and --input.
Options input_options();

RowSource rows_of_file(const Invocation& invocation, const std::string& path,
                       const std::string& function, bool needs_values);

/// Throws InputError if there are options for a file, but no file.
void refuse_without_input(const Invocation& invocation);

/// From --input, or from the words.
RowSource rows_given(const Invocation& invocation);

std::optional<int> digits_of(const Invocation& invocation, int most);

/// Complains in lines that begin "warning:".
Write warnings_to(const Caller& caller);

}  // namespace carlson::harness
