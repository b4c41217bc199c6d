foreach(subject reading writing editors)
  add_test(NAME files-${subject} COMMAND Python3::Interpreter -B -m unittest test_${subject}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(files-${subject} PROPERTIES TIMEOUT 900 ENVIRONMENT "ORC_BUILD=${PROJECT_BINARY_DIR}")
endforeach()
