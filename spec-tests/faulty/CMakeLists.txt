# An implementation with a choice of faults, for the oracle to find. It is never installed.
add_executable(faulty-orc main.cpp faults.cpp)
set_target_properties(faulty-orc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
target_link_libraries(faulty-orc PRIVATE orc::semantics)
target_compile_options(faulty-orc PRIVATE -O0)

orc_unittest(faults test_faults)
