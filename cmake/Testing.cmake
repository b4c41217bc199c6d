find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)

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
  set_tests_properties(${name} PROPERTIES TIMEOUT 900)
endfunction()
