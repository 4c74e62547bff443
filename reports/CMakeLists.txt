find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PNG REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Cairo REQUIRED IMPORTED_TARGET GLOBAL cairo cairo-ft cairo-pdf fontconfig)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(carlson_reports STATIC ${sources})
carlson_target(carlson_reports)
target_compile_options(carlson_reports PRIVATE -O1)  # it runs once, on a summary
target_include_directories(carlson_reports PUBLIC include PRIVATE src)
target_link_libraries(carlson_reports PUBLIC fmt::fmt nlohmann_json::nlohmann_json
  PRIVATE PNG::PNG PkgConfig::Cairo)
carlson_embed(carlson_reports carlson::reports page_template page/page.html)
carlson_embed(carlson_reports carlson::reports page_style page/page.css)
carlson_embed(carlson_reports carlson::reports page_script page/page.js)

if(CARLSON_BUILD_TESTS)
  add_subdirectory(tests)
  target_sources(reports_tests PRIVATE tests/figure_test.cpp)
  target_link_libraries(reports_tests PRIVATE PNG::PNG)
endif()
