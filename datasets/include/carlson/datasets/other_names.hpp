// What other libraries call our functions.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace carlson::datasets {

struct OtherName {
  std::string_view library;
  std::string_view name;
  std::string_view arguments;  // in their order, under our names, such as "n, m"
  std::string_view ours;       // the same call, such as "ellip_pi_m m n"
};

const std::vector<OtherName>& other_names();

/// Ignores letter case, a namespace or module, and the endings of C's variants.
std::vector<OtherName> find_other_name(std::string_view name);

/// Such as "ellipk(m) of SciPy is `ellip_k_m m`". Empty if no library is known to use the name.
std::string advice_for_name(std::string_view name);

/// The names that a function of k, m or 1 - m has for each of the three. They need not exist.
std::vector<std::string> twin_names(const std::string& function);

}  // namespace carlson::datasets
