#include "kernels/symmetric.hpp"

CARLSON_ISA_BEGIN

void add_complex_kernels(KernelTable& table) { add_symmetric_kernels<std::complex<double>>(table); }

CARLSON_ISA_END
