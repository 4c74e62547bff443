#pragma once

#include <carlson/datasets/table_writer.hpp>

namespace carlson::datasets {

/// What the formats share.
class HeadedWriter : public TableWriter {
 public:
  explicit HeadedWriter(TableHeading given) : heading(std::move(given)) {}

 protected:
  /// What every format says about itself, a line each.
  [[nodiscard]] std::vector<std::string> heading_lines() const;

  /// Those as comments of short ASCII lines, which start with `mark`.
  [[nodiscard]] std::string heading_comments(std::string_view mark) const;

  /// Exactly as written in an exact table, and otherwise the shortest forms of the doubles.
  [[nodiscard]] std::string arguments(const TableEntry& entry, std::string_view separator) const;

  TableHeading heading;
};

template <class Writer, const auto&... extras>
std::unique_ptr<TableWriter> make_writer(const TableHeading& heading) {
  return std::make_unique<Writer>(heading, extras...);
}

std::vector<TableFormat> text_formats();
std::vector<TableFormat> source_formats();
TableFormat fortran_format();
TableFormat npy_format();

}  // namespace carlson::datasets
