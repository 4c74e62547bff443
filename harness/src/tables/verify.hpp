#pragma once

#include <carlson/reports/report.hpp>

#include "tables/rows.hpp"

namespace carlson::harness {

struct VerifyOptions {
  double max_ulp = 1;
  std::optional<int> digits{};  // in place of max_ulp
  bool all_digits = false;      // hold every row of the table against the reference
  std::size_t threads = 1;
};

/// Holds implementations against a table. Where they disagree, the reference says which is wrong.
reports::Report verify(const RowSource& source, const std::vector<Named>& implementations,
                       const VerifyOptions& options);

}  // namespace carlson::harness
