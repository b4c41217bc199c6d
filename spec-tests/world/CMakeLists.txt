orc_test(embedding-tests embedding orc-embed)

# test_plugin(NAME): plugins/NAME.cpp, as tests/NAME.so in the build folder.
function(test_plugin name)
  add_library(${name} MODULE plugins/${name}.cpp)
  set_target_properties(${name} PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  target_link_libraries(${name} PRIVATE orc::api)
  target_compile_options(${name} PRIVATE -O0)
endfunction()

test_plugin(echo_plugin)
test_plugin(future_plugin)
test_plugin(hollow_plugin)

foreach(engine fast semantics)
  foreach(subject http processes terminal plugins resources)
    orc_unittest(world-${subject}-${engine} test_${subject} ORC_ENGINE=${engine} "CXX=${CMAKE_CXX_COMPILER}")
  endforeach()
endforeach()
