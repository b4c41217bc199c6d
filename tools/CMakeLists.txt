add_library(orc-command STATIC command.cpp command_line.cpp)
target_link_libraries(orc-command PUBLIC orc::core PRIVATE orc::typecheck CLI11::CLI11)
target_compile_definitions(orc-command PRIVATE ORC_VERSION="${PROJECT_VERSION}")

# orc_tool(NAME lib...): the command orc-NAME, from orc_NAME.cpp.
function(orc_tool name)
  add_executable(orc-${name} orc_${name}.cpp)
  target_link_libraries(orc-${name} PRIVATE orc-command ${ARGN})
  install(TARGETS orc-${name})
endfunction()

orc_tool(check)
orc_tool(run orc::semantics)
orc_tool(trace orc::semantics)
