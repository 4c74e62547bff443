find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)

add_library(carlson_reports STATIC
  src/encoding.cpp
  src/html/checks.cpp
  src/html/maps.cpp
  src/html/page.cpp
  src/html/results.cpp
  src/json.cpp
  src/junit.cpp
  src/map_csv.cpp
  src/plot/colours.cpp
  src/plot/figure.cpp
  src/plot/png.cpp
  src/plot/raster.cpp
  src/plot/stroke_font.cpp
  src/plot/svg.cpp
  src/plot/ticks.cpp
  src/summary.cpp
  src/wording.cpp)
carlson_target(carlson_reports)
target_include_directories(carlson_reports PUBLIC include PRIVATE src)
target_link_libraries(carlson_reports PUBLIC fmt::fmt nlohmann_json::nlohmann_json PRIVATE PNG::PNG)
carlson_embed(carlson_reports carlson::reports page_template page/page.html)
carlson_embed(carlson_reports carlson::reports page_style page/page.css)
carlson_embed(carlson_reports carlson::reports page_script page/page.js)

if(CARLSON_BUILD_TESTS)
  add_subdirectory(tests)
endif()
