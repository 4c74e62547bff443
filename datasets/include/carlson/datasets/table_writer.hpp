// Writes tables of check values, row by row.
#pragma once

#include <carlson/datasets/number.hpp>
#include <functional>
#include <memory>
#include <vector>

namespace carlson::datasets {

struct TableHeading {
  std::string command;
  std::string version;
  int digits = 0;
  bool exact = false;
  std::size_t max_arity = 0;
};

struct TableEntry {
  std::string function;
  std::vector<Number> arguments;
  bool is_complex = false;
  std::string re;  // a decimal, inf, -inf or nan
  std::string im;
};

class TableWriter {
 public:
  virtual ~TableWriter() = default;
  [[nodiscard]] virtual std::string begin() = 0;
  [[nodiscard]] virtual std::string row(const TableEntry& entry) = 0;
  [[nodiscard]] virtual std::string end() = 0;
};

const std::vector<std::string>& table_formats();

/// Throws InputError for an unknown format.
std::unique_ptr<TableWriter> make_table_writer(std::string_view format,
                                               const TableHeading& heading);

}  // namespace carlson::datasets
