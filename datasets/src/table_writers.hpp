#pragma once

#include <carlson/datasets/table_writer.hpp>

namespace carlson::datasets {

/// What every format says about itself, a line each.
std::vector<std::string> heading_lines(const TableHeading& heading);

/// Exactly as written in an exact table, and otherwise the shortest form of the double.
std::string argument_text(const Number& argument, const TableHeading& heading);

std::unique_ptr<TableWriter> make_cpp_writer(const TableHeading& heading);
std::unique_ptr<TableWriter> make_fortran_writer(const TableHeading& heading);

}  // namespace carlson::datasets
