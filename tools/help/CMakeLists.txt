# The man pages and shell completions of the commands in tools/, made from their --help.
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

get_property(targets DIRECTORY .. PROPERTY BUILDSYSTEM_TARGETS)
foreach(target IN LISTS targets)
  get_property(type TARGET ${target} PROPERTY TYPE)
  if(type STREQUAL "EXECUTABLE")
    list(APPEND commands $<TARGET_FILE:${target}>)
  endif()
endforeach()

set(made "${CMAKE_CURRENT_BINARY_DIR}/made")
set(manual "${PROJECT_SOURCE_DIR}/docs/commands.md")
file(GLOB scripts CONFIGURE_DEPENDS *.py)
add_custom_command(
  OUTPUT made.stamp
  COMMAND "${CMAKE_COMMAND}" -E rm -rf "${made}"
  COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/main.py" --version ${PROJECT_VERSION}
          --manual "${manual}" --output "${made}" ${commands}
  COMMAND "${CMAKE_COMMAND}" -E touch made.stamp
  DEPENDS ${commands} ${scripts} "${manual}"
  COMMENT "Writing the man pages and shell completions"
  VERBATIM)
add_custom_target(orc-help ALL DEPENDS made.stamp)

install(DIRECTORY "${made}/man/" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(DIRECTORY "${made}/bash/" DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(DIRECTORY "${made}/fish/" DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d")
# Debian's zsh reads the first of these below /usr/local, and the second below /usr.
install(DIRECTORY "${made}/zsh/" DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
install(DIRECTORY "${made}/zsh/" DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions")
