# find_package(Orc) gives Orc::plugin, the headers alone, and Orc::embed, the library.
include(CMakeFindDependencyMacro)
find_dependency(CURL)
find_dependency(EXPAT)
find_dependency(fmt)
find_dependency(ICU COMPONENTS uc i18n data)
find_dependency(PkgConfig)
find_dependency(Threads)
pkg_check_modules(GMP REQUIRED QUIET IMPORTED_TARGET gmp)

include("${CMAKE_CURRENT_LIST_DIR}/OrcTargets.cmake")
