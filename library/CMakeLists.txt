orc_folder(library PUBLIC orc::grammar PRIVATE Boost::headers fmt::fmt PkgConfig::GMP ICU::uc ICU::i18n EXPAT::EXPAT)
target_compile_definitions(orc-library PRIVATE ORC_LIBRARY_VERSION="${PROJECT_VERSION}")

file(GLOB_RECURSE orc_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.inc)
orc_embed(orc-library orc::library library/catalog.hpp "${CMAKE_CURRENT_SOURCE_DIR}" ${orc_files})
