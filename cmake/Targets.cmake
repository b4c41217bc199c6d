# orc_folder(NAME [PUBLIC lib...] [PRIVATE lib...]): all sources below this folder, as orc::NAME.
function(orc_folder name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(orc-${name} STATIC ${sources})
  add_library(orc::${name} ALIAS orc-${name})
  target_include_directories(orc-${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  target_link_libraries(orc-${name} ${ARGN})
endfunction()
