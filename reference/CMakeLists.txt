find_package(MultiPrecision REQUIRED)

add_library(carlson_reference
  src/ball.cpp
  src/bulirsch.cpp
  src/complex_ball.cpp
  src/duplication.cpp
  src/exact.cpp
  src/float.cpp
  src/inverse.cpp
  src/legendre.cpp
  src/quadrature.cpp
  src/quartic.cpp
  src/rj.cpp
  src/series.cpp
  src/settle.cpp
  src/symmetric.cpp)
add_library(carlson::reference ALIAS carlson_reference)
carlson_target(carlson_reference)
set_target_properties(carlson_reference PROPERTIES EXPORT_NAME reference OUTPUT_NAME carlson-reference
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(carlson_reference
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE src)
target_link_libraries(carlson_reference PUBLIC MultiPrecision::mpc)

if(CARLSON_BUILD_TESTS)
  add_subdirectory(tests)
endif()
