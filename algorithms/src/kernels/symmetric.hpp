#pragma once

#include "formulas/symmetric.hpp"
#include "kernels/kernel.hpp"

CARLSON_ISA_BEGIN

template <class T>
void add_symmetric_kernels(KernelTable& table) {
  table.at<T>(Function::rf) = kernel<Rf, Accurately, T>();
  table.at<T>(Function::rc) = kernel<Rc, Accurately, T>();
  table.at<T>(Function::rd) = kernel<Rd, Accurately, T>();
  table.at<T>(Function::rj) = kernel<Rj, Accurately, T>();
  table.at<T>(Function::rg) = kernel<Rg, Accurately, T>();
  table.at<T>(Function::fast_rf) = kernel<Rf, AsInThePaper, T>();
  table.at<T>(Function::fast_rc) = kernel<Rc, AsInThePaper, T>();
  table.at<T>(Function::fast_rd) = kernel<Rd, AsInThePaper, T>();
  table.at<T>(Function::fast_rj) = kernel<Rj, AsInThePaper, T>();
  table.at<T>(Function::fast_rg) = kernel<Rg, AsInThePaper, T>();
}

CARLSON_ISA_END
