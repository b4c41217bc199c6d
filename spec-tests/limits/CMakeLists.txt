# A sanitizer cannot start under the limits on memory that these tests set.
if(ORC_SANITIZE)
  return()
endif()

add_test(NAME limits COMMAND Python3::Interpreter -B -m unittest test_limits
         WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
add_test(NAME large-programs
         COMMAND Python3::Interpreter -B "${PROJECT_SOURCE_DIR}/bench/large.py" --results-only
                 --bin "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set_tests_properties(limits large-programs PROPERTIES TIMEOUT 900 ENVIRONMENT "ORC_BUILD=${PROJECT_BINARY_DIR}")
