// The five of Legendre's integrals that are most used, with vectors.
#include "formulas/legendre.hpp"

#include "kernels/kernel.hpp"

CARLSON_ISA_BEGIN

template <class Form>
void add_vectorised(KernelTable& table) {
  const auto at = [&](Function id) -> Kernel<double>& { return table.at<double>(Form::id(id)); };
  at(Function::ellip_k) = kernel<Complete<Legendre::first, Form>, Accurately, double>();
  at(Function::ellip_e) = kernel<Complete<Legendre::second, Form>, Accurately, double>();
  at(Function::ellip_f) = kernel<OfAmplitude<Legendre::first, Form>, Accurately, double>();
  at(Function::ellip_e_inc) = kernel<OfAmplitude<Legendre::second, Form>, Accurately, double>();
  at(Function::ellip_pi_inc) = kernel<OfAmplitude<Legendre::third, Form>, Accurately, double>();
}

void add_legendre_kernels(KernelTable& table) {
  add_vectorised<ByModulus>(table);
  add_vectorised<ByParameter>(table);
}

CARLSON_ISA_END
