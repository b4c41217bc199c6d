file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# Of the outside world, the oracle needs only the means to start a process.
add_library(orc-oracle-commands STATIC ${sources} ../interruption.cpp ../../library/world/posix.cpp)
add_library(orc::oracle ALIAS orc-oracle-commands)
target_link_libraries(orc-oracle-commands PUBLIC orc-command orc::verify PRIVATE nlohmann_json::nlohmann_json)

# The project's cases are found from the command's own place, so an installation can be moved.
set(cases "${PROJECT_SOURCE_DIR}/spec-tests/cases")
install(DIRECTORY "${cases}" DESTINATION "${CMAKE_INSTALL_DATADIR}/orc")
file(RELATIVE_PATH installed_cases "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/orc/cases")
file(CREATE_LINK "${cases}" "${PROJECT_BINARY_DIR}/cases" SYMBOLIC)
target_compile_definitions(orc-oracle-commands PRIVATE ORC_INSTALLED_CASES="${installed_cases}"
                                                       ORC_BUILT_CASES="../cases")
