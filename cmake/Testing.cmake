find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

set(test_python Python3::Interpreter)
set(test_seconds 900)
if(ORC_SANITIZE)
  set(test_seconds 3600)
endif()

add_library(orc-test-main STATIC "${PROJECT_SOURCE_DIR}/spec-tests/support/main.cpp")
target_include_directories(orc-test-main PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(orc-test-main PUBLIC Catch2::Catch2 orc::grammar)
target_compile_definitions(orc-test-main PUBLIC ORC_CATCH_VERSION=${Catch2_VERSION_MAJOR})
# Optimising the tests themselves would cost more time than it saves.
target_compile_options(orc-test-main PUBLIC -O0)

# orc_test(NAME FOLDER lib...): the sources in FOLDER as one Catch2 program, run from the project's root.
function(orc_test name folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  orc_batches(sources)
  add_executable(${name} ${sources})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  target_link_libraries(${name} PRIVATE orc-test-main ${ARGN})
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(${name} PROPERTIES TIMEOUT ${test_seconds})
endfunction()

# orc_unittest(NAME MODULE [VARIABLE=VALUE...]): the tests in MODULE.py, run in its folder by `test_python`.
function(orc_unittest name path)
  cmake_path(GET path FILENAME module)
  cmake_path(GET path PARENT_PATH folder)
  add_test(NAME ${name} COMMAND "${test_python}" -B -m unittest ${module}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
  set(environment "ORC_BUILD=${PROJECT_BINARY_DIR}" ${ARGN})
  set_tests_properties(${name} PROPERTIES TIMEOUT ${test_seconds} ENVIRONMENT "${environment}")
endfunction()
