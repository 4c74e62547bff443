find_package(MultiPrecision REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(carlson_datasets STATIC
  src/cells.cpp
  src/delimited_table.cpp
  src/files.cpp
  src/json_table.cpp
  src/layout.cpp
  src/number.cpp
  src/source_writer.cpp
  src/table.cpp
  src/table_writer.cpp
  src/text.cpp
  src/text_input.cpp)
carlson_target(carlson_datasets)
target_include_directories(carlson_datasets PUBLIC include PRIVATE src)
target_link_libraries(carlson_datasets
  PUBLIC MultiPrecision::mpc fmt::fmt
  PRIVATE nlohmann_json::nlohmann_json)
carlson_embed(carlson_datasets carlson::datasets check_values_csv data/check-values.csv)
carlson_embed(carlson_datasets carlson::datasets regressions_csv data/regressions.csv)

if(CARLSON_BUILD_TESTS)
  add_subdirectory(tests)
endif()
