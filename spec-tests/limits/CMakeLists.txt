# A sanitizer cannot start under the limits on memory that these tests set.
if(ORC_SANITIZE)
  return()
endif()

orc_unittest(limits test_limits)
add_test(NAME large-programs
         COMMAND Python3::Interpreter -B "${PROJECT_SOURCE_DIR}/bench/large.py" --results-only
                 --bin "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
set_tests_properties(large-programs PROPERTIES TIMEOUT ${test_seconds})
