carlson_test(datasets_tests
  SOURCES files_test.cpp number_test.cpp table_test.cpp writer_test.cpp
  LIBRARIES carlson_datasets)

find_package(rapidcheck CONFIG QUIET)
if(rapidcheck_FOUND)
  target_sources(datasets_tests PRIVATE properties_test.cpp)
  target_link_libraries(datasets_tests PRIVATE rapidcheck)
endif()

# Needs Clang: see docs/architecture.md.
if(CARLSON_SANITIZE MATCHES "fuzzer-no-link")
  add_executable(fuzz_readers EXCLUDE_FROM_ALL fuzz_readers.cpp)
  carlson_target(fuzz_readers)
  target_link_libraries(fuzz_readers PRIVATE carlson_datasets -fsanitize=fuzzer)
endif()
