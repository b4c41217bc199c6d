add_library(orc-compile STATIC compile.cpp plugin.cpp user_sites.cpp)
target_link_libraries(orc-compile PUBLIC orc::core orc::api PRIVATE orc::typecheck fmt::fmt ${CMAKE_DL_LIBS})

add_library(orc-command STATIC command.cpp command_line.cpp exhaustion.cpp standard_output.cpp whole_file.cpp)
target_link_libraries(orc-command PUBLIC orc-compile PRIVATE CLI11::CLI11 PkgConfig::GMP)
target_compile_definitions(orc-command PRIVATE ORC_VERSION="${PROJECT_VERSION}")

# orc_tool(NAME lib...): the command orc-NAME, from orc_NAME.cpp.
function(orc_tool name)
  add_executable(orc-${name} orc_${name}.cpp)
  target_link_libraries(orc-${name} PRIVATE orc-command ${ARGN})
  install(TARGETS orc-${name})
endfunction()

orc_tool(check nlohmann_json::nlohmann_json)
target_sources(orc-check PRIVATE check_report.cpp)
orc_tool(run orc::interp orc::semantics orc::world)
target_sources(orc-run PRIVATE interruption.cpp)
add_subdirectory(stepper)
add_subdirectory(viewer)
orc_tool(trace orc::semantics orc::stepper orc::viewer)
orc_tool(explore orc::verify)
add_subdirectory(oracle)
orc_tool(oracle orc::oracle)
target_compile_definitions(orc-oracle PRIVATE ORC_VERSION="${PROJECT_VERSION}")

if(mimalloc_FOUND)
  target_sources(orc-run PRIVATE allocator.cpp)
  target_link_libraries(orc-run PRIVATE mimalloc)
endif()

# The installed library holds every layer that it needs, so that none of them is installed by itself.
add_library(orc-embed STATIC embed.cpp)
foreach(layer grammar library world core typecheck semantics interp compile)
  target_sources(orc-embed PRIVATE $<TARGET_OBJECTS:orc-${layer}>)
endforeach()
set_target_properties(orc-embed PROPERTIES EXPORT_NAME embed)
target_include_directories(orc-embed PRIVATE "${PROJECT_SOURCE_DIR}")
target_link_libraries(orc-embed PUBLIC orc::api
                      PRIVATE $<BUILD_INTERFACE:Boost::headers> CURL::libcurl EXPAT::EXPAT fmt::fmt ICU::uc ICU::i18n
                              PkgConfig::GMP Threads::Threads ${CMAKE_DL_LIBS})
if(ORC_SANITIZE)
  target_link_options(orc-embed INTERFACE ${sanitizers})
endif()

add_subdirectory(help)
