cmake_minimum_required(VERSION 3.25)
project(consumer CXX)

if(JTERNARY_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(jternary GIT_REPOSITORY "${JTERNARY_GIT_URL}" GIT_TAG "${JTERNARY_GIT_TAG}")
  FetchContent_MakeAvailable(jternary)
else()
  find_package(jternary 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp answers.cpp)
target_link_libraries(consumer PRIVATE jternary::core)

add_library(answers SHARED answers.cpp)
target_link_libraries(answers PRIVATE jternary::core)
add_executable(consumer_of_shared main.cpp)
target_link_libraries(consumer_of_shared PRIVATE answers)
