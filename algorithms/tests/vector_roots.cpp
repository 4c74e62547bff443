#include "vector_roots.hpp"

#include "arithmetic/root_by_products.hpp"

CARLSON_ISA_BEGIN

static void take_one_pair(double* values) {
  Pair<Vector> x;
  load(values, x);
  store(root_by_products(x), values);
}

CARLSON_ISA_END

void carlson::detail::avx512::take_roots(std::span<double> values) {
  for (std::size_t i = 0; i < values.size(); i += 16) {
    take_one_pair(&values[i]);
  }
}
