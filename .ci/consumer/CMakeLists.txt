# Somebody else's project. It takes the library from CARLSON_URL, or else from an installation.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(CARLSON_URL)
  include(FetchContent)
  FetchContent_Declare(carlson GIT_REPOSITORY ${CARLSON_URL} GIT_TAG ${CARLSON_TAG})
  FetchContent_MakeAvailable(carlson)
else()
  find_package(carlson 1 REQUIRED COMPONENTS algorithms reference)
  add_executable(reference_consumer reference_consumer.cpp)
  target_link_libraries(reference_consumer PRIVATE carlson::reference)
endif()

add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE carlson::algorithms)
