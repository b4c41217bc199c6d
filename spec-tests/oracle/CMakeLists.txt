foreach(subject verdicts commands campaigns)
  add_test(NAME oracle-${subject} COMMAND Python3::Interpreter -B -m unittest test_${subject}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(oracle-${subject} PROPERTIES TIMEOUT 900 ENVIRONMENT "ORC_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
