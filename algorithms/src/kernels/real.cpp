#include "kernels/symmetric.hpp"

CARLSON_ISA_BEGIN

void add_real_kernels(KernelTable& table) { add_symmetric_kernels<double>(table); }

CARLSON_ISA_END
