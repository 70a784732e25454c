# A project that uses cfglab: fetched from the folder FETCH_FROM if that is set, or else found installed.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(FETCH_FROM)
  include(FetchContent)
  FetchContent_Declare(cfglab SOURCE_DIR ${FETCH_FROM})
  FetchContent_MakeAvailable(cfglab)
else()
  find_package(cfglab 1.0 REQUIRED)
endif()

add_executable(to_cnf to_cnf.cpp)
target_link_libraries(to_cnf PRIVATE cfglab::core)
