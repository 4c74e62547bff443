find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

# Plug-ins, their host and the MPI module lie at the same place from the program, built or installed.
set(CARLSON_MODULE_DESTINATION ${CMAKE_INSTALL_LIBDIR}/carlson)
file(RELATIVE_PATH modules_from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/carlson)
set(program_folder ${PROJECT_BINARY_DIR}/bin)
cmake_path(SET CARLSON_MODULE_FOLDER NORMALIZE ${program_folder}/${modules_from_program})
add_subdirectory(plugins)

add_library(carlson_harness STATIC
  src/catalog/bulirsch.cpp
  src/catalog/catalog.cpp
  src/catalog/inverse.cpp
  src/catalog/legendre.cpp
  src/catalog/legendre_domains.cpp
  src/catalog/quartic.cpp
  src/catalog/random.cpp
  src/catalog/ranges.cpp
  src/catalog/symmetric.cpp
  src/catalog/symmetric_domains.cpp
  src/catalog/unusual.cpp
  src/gate/baseline.cpp
  src/gate/gate.cpp
  src/identities/identity.cpp
  src/identities/legendre.cpp
  src/identities/symmetric.cpp
  src/implementations/built_in.cpp
  src/implementations/child.cpp
  src/implementations/exec.cpp
  src/implementations/foreign.cpp
  src/implementations/implementation.cpp
  src/implementations/plugin.cpp
  src/interrupt.cpp
  src/maps/grid.cpp
  src/maps/panels.cpp
  src/measure/describe.cpp
  src/measure/distribution.cpp
  src/measure/error.cpp
  src/measure/limit.cpp
  src/measure/summary.cpp
  src/parallel.cpp
  src/point.cpp
  src/search/hunt.cpp
  src/search/moves.cpp
  src/search/save.cpp
  src/search/shrink.cpp
  src/search/traits.cpp
  src/shell.cpp
  src/study/checkpoint.cpp
  src/study/conclude.cpp
  src/study/machine.cpp
  src/study/merge.cpp
  src/study/plan.cpp
  src/study/runner.cpp
  src/study/settings.cpp
  src/study/state.cpp
  src/study/tally.cpp
  src/study/team.cpp
  src/tables/rows.cpp
  src/tables/sources.cpp
  src/tables/values.cpp
  src/tables/verify.cpp)
carlson_target(carlson_harness)
target_include_directories(carlson_harness PUBLIC src)
target_link_libraries(carlson_harness PUBLIC
  carlson::algorithms carlson::reference carlson_datasets carlson_reports Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(carlson_harness PRIVATE
  CARLSON_MODULES_FROM_PROGRAM="${modules_from_program}"
  CARLSON_VERSION="${PROJECT_VERSION}"
  CARLSON_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
  CARLSON_PEER_VERSIONS="${CARLSON_PEER_VERSIONS}")

add_executable(carlson
  cli/command_line.cpp
  cli/invocation.cpp
  cli/list_command.cpp
  cli/main.cpp
  cli/options.cpp
  cli/output.cpp
  cli/study_commands.cpp
  cli/syntax.cpp
  cli/table_commands.cpp)
carlson_target(carlson)
target_compile_options(carlson PRIVATE -O0)  # it only parses and delegates, and CLI11 is slow to optimise
target_link_libraries(carlson PRIVATE carlson_harness CLI11::CLI11)
set_target_properties(carlson PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${program_folder})
add_dependencies(carlson carlson_modules carlson_manual)

add_executable(carlson_manual cli/manual.cpp cli/syntax.cpp)
carlson_target(carlson_manual)
target_compile_options(carlson_manual PRIVATE -O0)
target_compile_definitions(carlson_manual PRIVATE CARLSON_VERSION="${PROJECT_VERSION}")
set_target_properties(carlson_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(TARGET carlson_manual POST_BUILD COMMAND carlson_manual carlson.1 BYPRODUCTS carlson.1)

if(CARLSON_BUILD_TESTS)
  carlson_find_python(scipy)
  add_subdirectory(tests)
  add_subdirectory(benchmarks)
endif()
