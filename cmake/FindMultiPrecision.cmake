# MPC with what it stands on: MPFR, GMP and GMP's C++ classes. Defines MultiPrecision::mpc.
find_path(MPC_INCLUDE_DIR mpc.h)
find_path(MPFR_INCLUDE_DIR mpfr.h)
find_path(GMPXX_INCLUDE_DIR gmpxx.h)
find_library(MPC_LIBRARY mpc)
find_library(MPFR_LIBRARY mpfr)
find_library(GMPXX_LIBRARY gmpxx)
find_library(GMP_LIBRARY gmp)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(MultiPrecision REQUIRED_VARS
  MPC_LIBRARY MPFR_LIBRARY GMPXX_LIBRARY GMP_LIBRARY
  MPC_INCLUDE_DIR MPFR_INCLUDE_DIR GMPXX_INCLUDE_DIR)

if(MultiPrecision_FOUND AND NOT TARGET MultiPrecision::mpc)
  add_library(MultiPrecision::mpc INTERFACE IMPORTED)
  target_include_directories(MultiPrecision::mpc INTERFACE
    ${MPC_INCLUDE_DIR} ${MPFR_INCLUDE_DIR} ${GMPXX_INCLUDE_DIR})
  target_link_libraries(MultiPrecision::mpc INTERFACE
    ${MPC_LIBRARY} ${MPFR_LIBRARY} ${GMPXX_LIBRARY} ${GMP_LIBRARY})
endif()
