file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
# Of the outside world, the oracle needs only the means to start a process.
add_library(orc-oracle-commands STATIC ${sources} ../interruption.cpp ../../library/world/posix.cpp)
add_library(orc::oracle ALIAS orc-oracle-commands)
target_link_libraries(orc-oracle-commands PUBLIC orc-command orc::verify PRIVATE nlohmann_json::nlohmann_json)
