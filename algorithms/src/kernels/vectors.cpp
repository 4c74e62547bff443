// The first stage for batches, with a row in each lane of a vector.
#include "kernels/every_kernel.hpp"

CARLSON_ISA_BEGIN

template <std::size_t Arity, class T>
std::array<T, Arity> row(const T* const* columns, std::size_t index) {
  std::array<T, Arity> arguments;
  for (std::size_t i = 0; i < Arity; ++i) {
    arguments[i] = columns[i][index];
  }
  return arguments;
}

/// Holds one argument of the rows that are evaluated at once. A complex vector has two independent
/// chains already.
template <class T>
using Rows = std::conditional_t<std::is_same_v<T, double>, Pair<Vector>, Complex<Vector>>;

inline void load(const std::complex<double>* from, Complex<Vector>& z) {
  hn::LoadInterleaved2(VectorTag(), reinterpret_cast<const double*>(from), z.re.lanes, z.im.lanes);
}

inline void store(const Complex<Vector>& z, std::complex<double>* to) {
  hn::StoreInterleaved2(z.re.lanes, z.im.lanes, VectorTag(), reinterpret_cast<double*>(to));
}

/// An argument that every formula takes, and quickly.
template <class V>
V harmless() {
  if constexpr (kIsComplex<V>) {
    return {Real<V>(0.5), Real<V>(0.5)};
  } else {
    return V(0.5);
  }
}

/// Evaluates the rows from `first` on, one in each lane. It reads them all before it writes, so
/// `out` may be one of the columns.
template <class Formula, class Method, class T>
void vector_of_rows(const T* const* columns, std::size_t first, T* out, const Method& method,
                    double r, const Kernel<T>& self) {
  using V = Rows<T>;
  std::array<V, Formula::kArity> arguments;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    load(columns[i] + first, arguments[i]);
  }
  const auto formula = formula_for<Formula>(self.twin);
  const Mask<V> taken = Method::takes(formula, arguments);
  if (any(!taken)) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < Formula::kArity; ++i) {
      arguments[i] = select(taken, arguments[i], harmless<V>());
    }
  }
  const Attempt<V> attempt = method.attempt(formula, arguments);
  const Mask<V> left = !(taken && attempt.accepted);
  if (!any(left)) {
    store(attempt.value, out + first);
    return;
  }
  std::array<T, kLanes<Rows<T>>> results;
  std::array<double, kLanes<Rows<T>>> is_left{};
  store(attempt.value, results.data());
  store(select(left, Size<V>(1.0), Size<V>(0.0)), is_left.data());
  for (std::size_t lane = 0; lane < kLanes<Rows<T>>; ++lane) {
    const auto given = row<Formula::kArity>(columns, first + lane);
    if (is_left[lane] == 0) {
      out[first + lane] = results[lane];
    } else if (std::is_same_v<Method, Accurately>) {  // which tries harder
      out[first + lane] = self.scalar(given.data(), r, self);
    } else {
      out[first + lane] = self.careful(given.data(), r, self);
    }
  }
}

template <class Formula, class Method, class T>
CARLSON_KERNEL std::size_t whole_vectors(const T* const* columns, T* out, std::size_t count,
                                         double r, const Kernel<T>& self) {
  const Method method = Method::with_bound(r);
  const std::size_t whole = count - count % kLanes<Rows<T>>;
  for (std::size_t first = 0; first < whole; first += kLanes<Rows<T>>) {
    vector_of_rows<Formula>(columns, first, out, method, r, self);
  }
  return whole;
}

struct VectorKernels {
  template <class Formula, class Method, class T>
  static void fill([[maybe_unused]] Kernel<T>& kernel) {
    if constexpr (Vectorised<Formula, T>) {
      kernel.vectors = whole_vectors<Formula, Method, T>;
    }
  }
};

void add_vector_kernels(KernelTable& table) {
  fill_every_kernel<VectorKernels, double>(table);
  fill_every_kernel<VectorKernels, std::complex<double>>(table);
  table.jacobi().vectors = three_of_vectors<Rows<double>>;
}

CARLSON_ISA_END
