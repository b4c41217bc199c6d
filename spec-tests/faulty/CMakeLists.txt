# An implementation with a choice of faults, for the oracle to find. It is never installed.
add_executable(faulty-orc main.cpp faults.cpp)
set_target_properties(faulty-orc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
target_link_libraries(faulty-orc PRIVATE orc::semantics)
target_compile_options(faulty-orc PRIVATE -O0)

add_test(NAME faults COMMAND Python3::Interpreter -B -m unittest test_faults
         WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(faults PROPERTIES TIMEOUT 900 ENVIRONMENT "ORC_BUILD=${PROJECT_BINARY_DIR}")
