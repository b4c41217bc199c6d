orc_folder(library PUBLIC orc::grammar PRIVATE Boost::headers fmt::fmt PkgConfig::GMP ICU::uc ICU::i18n EXPAT::EXPAT)
target_compile_definitions(orc-library PRIVATE ORC_LIBRARY_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE orc_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.inc)
set(embed "${PROJECT_SOURCE_DIR}/cmake/Embed.cmake")
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/bundled_files.cpp")
add_custom_command(
  OUTPUT "${embedded}"
  COMMAND "${CMAKE_COMMAND}" "-DROOT=${CMAKE_CURRENT_SOURCE_DIR}" "-DFILES=${orc_files}" "-DOUTPUT=${embedded}"
          -P "${embed}"
  DEPENDS ${orc_files} "${embed}"
  COMMENT "Embedding the prelude"
  VERBATIM)
target_sources(orc-library PRIVATE "${embedded}")
