# Arb, a second oracle for tests and benchmarks. Defines Arb::arb.
# It is a library of its own up to FLINT 2, and part of FLINT from version 3.
find_path(ARB_INCLUDE_DIR acb_elliptic.h PATH_SUFFIXES flint arb)
find_library(FLINT_LIBRARY flint)
find_library(ARB_LIBRARY NAMES flint-arb arb flint)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Arb REQUIRED_VARS ARB_LIBRARY FLINT_LIBRARY ARB_INCLUDE_DIR)

if(Arb_FOUND AND NOT TARGET Arb::arb)
  add_library(Arb::arb INTERFACE IMPORTED)
  target_include_directories(Arb::arb INTERFACE ${ARB_INCLUDE_DIR})
  target_link_libraries(Arb::arb INTERFACE ${ARB_LIBRARY} ${FLINT_LIBRARY})
endif()
