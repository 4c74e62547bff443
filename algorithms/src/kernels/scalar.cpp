// The functions whose batches are loops of scalar calls. AVX-512 adds nothing to them.
#include "formulas/bulirsch.hpp"
#include "formulas/inverse.hpp"
#include "formulas/legendre.hpp"
#include "kernels/kernel.hpp"

CARLSON_ISA_BEGIN

template <class Formula, class T = double>
void add_loop(KernelTable& table, Function id) {
  table.at<T>(id) = {first_stage<Formula, Accurately, T>,
                     one_by_one<Formula::kArity, T, first_stage<Formula, Accurately, T>>};
}

template <class Formula>
void add_both_loops(KernelTable& table, Function id) {
  add_loop<Formula>(table, id);
  add_loop<Formula, std::complex<double>>(table, id);
}

template <class Form>
void add_legendre_loops(KernelTable& table) {
  using Z = std::complex<double>;
  add_loop<Complete<Legendre::first, Form>, Z>(table, Form::id(Function::ellip_k));
  add_loop<Complete<Legendre::second, Form>, Z>(table, Form::id(Function::ellip_e));
  add_both_loops<Complete<Legendre::d, Form>>(table, Form::id(Function::ellip_d));
  add_both_loops<Complete<Legendre::b, Form>>(table, Form::id(Function::ellip_b));
  add_loop<CompletePi<Form>>(table, Form::id(Function::ellip_pi));
  add_loop<OfAmplitude<Legendre::d, Form>>(table, Form::id(Function::ellip_d_inc));
  add_loop<OfAmplitude<Legendre::zeta, Form>>(table, Form::id(Function::jacobi_zeta));
  add_loop<OfAmplitude<Legendre::lambda, Form>>(table, Form::id(Function::heuman_lambda));
}

void add_scalar_kernels(KernelTable& table) {
  add_legendre_loops<ByModulus>(table);
  add_legendre_loops<ByParameter>(table);
  add_loop<El1>(table, Function::el1);
  add_loop<El2>(table, Function::el2);
  add_loop<El3>(table, Function::el3);
  add_loop<Cel>(table, Function::cel);
  add_loop<QuarticIntegral>(table, Function::quartic);
  add_both_loops<InverseFunction<Inverse::log>>(table, Function::rc_log);
  add_both_loops<InverseFunction<Inverse::atan>>(table, Function::rc_atan);
  add_both_loops<InverseFunction<Inverse::atanh>>(table, Function::rc_atanh);
  add_both_loops<InverseFunction<Inverse::asin>>(table, Function::rc_asin);
  add_both_loops<InverseFunction<Inverse::asinh>>(table, Function::rc_asinh);
  add_both_loops<InverseFunction<Inverse::acos>>(table, Function::rc_acos);
  add_both_loops<InverseFunction<Inverse::acosh>>(table, Function::rc_acosh);
}

CARLSON_ISA_END
