// Scalar and batch entry points around a first stage.
#pragma once

#include "arithmetic/root_by_products.hpp"
#include "kernels/first_stage.hpp"
#include "kernels/table.hpp"

CARLSON_ISA_BEGIN

inline double internal(double x) { return x; }
inline Complex<double> internal(const std::complex<double>& z) { return {z.real(), z.imag()}; }
inline double external(double x) { return x; }
inline std::complex<double> external(const Complex<double>& z) { return {z.re, z.im}; }

/// A complex call with real arguments is left to the real function, which rounds correctly.
template <class Formula, class V>
Mask<V> first_stage_takes(const std::array<V, Formula::kArity>& arguments) {
  if constexpr (kIsComplex<V>) {
    Mask<V> real = is_zero(arguments[0].im);
    for (const V& argument : arguments) {
      real = real && is_zero(argument.im);
    }
    return !real && Formula::ordinary(arguments);
  } else {
    return Formula::ordinary(arguments);
  }
}

template <class Formula, class Method, class T>
T first_stage(const T* given, double r, Careful<T> careful) {
  std::array<decltype(internal(T())), Formula::kArity> arguments;
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    arguments[i] = internal(given[i]);
  }
  if (first_stage_takes<Formula>(arguments)) {
    const auto attempt = Method::with_bound(r).template attempt<Formula>(arguments);
    if (attempt.accepted) {
      return external(attempt.value);
    }
  }
  return careful(given, r);
}

template <class Formula, class Method, class T>
CARLSON_KERNEL T scalar_kernel(const T* given, double r, Careful<T> careful) {
  return first_stage<Formula, Method>(given, r, careful);
}

template <std::size_t Arity, class T>
std::array<T, Arity> row(const T* const* columns, std::size_t index) {
  std::array<T, Arity> arguments;
  for (std::size_t i = 0; i < Arity; ++i) {
    arguments[i] = columns[i][index];
  }
  return arguments;
}

template <std::size_t Arity, class T, auto Scalar>
void one_by_one(const T* const* columns, T* out, std::size_t count, double r, Careful<T> careful) {
  for (std::size_t i = 0; i < count; ++i) {
    out[i] = Scalar(row<Arity>(columns, i).data(), r, careful);
  }
}

#if CARLSON_VECTORS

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

/// Evaluates the rows from `first` on, one in each lane. It reads them all before it writes, so
/// `out` may be one of the columns.
template <class Formula, class Method, class T>
void vector_of_rows(const T* const* columns, std::size_t first, T* out, const Method& method,
                    double r, Careful<T> careful) {
  using V = Rows<T>;
  std::array<V, Formula::kArity> arguments;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    load(columns[i] + first, arguments[i]);
  }
  const Mask<V> taken = first_stage_takes<Formula>(arguments);
#pragma GCC unroll 8
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    arguments[i] = select(taken, arguments[i], V(0.5));  // harmless for every function
  }
  const Attempt<V> attempt = method.template attempt<Formula>(arguments);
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
    const std::size_t i = first + lane;
    out[i] =
        is_left[lane] == 0 ? results[lane] : careful(row<Formula::kArity>(columns, i).data(), r);
  }
}

template <class Formula, class Method, class T>
CARLSON_KERNEL void whole_vectors(const T* const* columns, T* out, std::size_t count, double r,
                                  Careful<T> careful) {
  const Method method = Method::with_bound(r);
  for (std::size_t first = 0; first < count; first += kLanes<Rows<T>>) {
    vector_of_rows<Formula>(columns, first, out, method, r, careful);
  }
}

template <class Formula, class Method, class T>
void batch_kernel(const T* const* columns, T* out, std::size_t count, double r,
                  Careful<T> careful) {
  const std::size_t whole = count - count % kLanes<Rows<T>>;
  whole_vectors<Formula, Method>(columns, out, whole, r, careful);
  std::array<const T*, Formula::kArity> rest{};
  for (std::size_t i = 0; i < Formula::kArity; ++i) {
    rest[i] = columns[i] + whole;
  }
  one_by_one<Formula::kArity, T, scalar_kernel<Formula, Method, T>>(rest.data(), out + whole,
                                                                    count - whole, r, careful);
}

#endif

template <class Formula, class Method, class T>
Kernel<T> kernel() {
#if CARLSON_VECTORS
  return {scalar_kernel<Formula, Method, T>, batch_kernel<Formula, Method, T>};
#else
  return {scalar_kernel<Formula, Method, T>,
          one_by_one<Formula::kArity, T, scalar_kernel<Formula, Method, T>>};
#endif
}

CARLSON_ISA_END
