find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Threads REQUIRED)

# unit/AREA is the program AREA_test, which links with the library jternary_AREA.
add_custom_target(unit_tests)
file(GLOB areas CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/unit" unit/*)
foreach(area IN LISTS areas)
  add_executable(${area}_test)
  jternary_add_folder(${area}_test unit/${area})
  target_link_libraries(${area}_test PRIVATE jternary_${area} GTest::gmock_main rapidcheck)
  target_compile_definitions(${area}_test PRIVATE JTERNARY_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
  add_dependencies(unit_tests ${area}_test)
  add_test(NAME ${area} COMMAND ${area}_test --gtest_brief=1)
  set_tests_properties(${area} PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1525 max_success=300")
endforeach()

# tools/NAME.cpp is the program NAME, which Node's tests and benchmarks run.
add_custom_target(tools)
function(jternary_tool name)
  add_executable(${name} tools/${name}.cpp)
  jternary_configure(${name})
  target_link_libraries(${name} PRIVATE ${ARGN} Threads::Threads)
  add_dependencies(tools ${name})
endfunction()

jternary_tool(answer_scenarios jternary_explain)
jternary_tool(run_programs jternary_run)
