# The installed API: its headers, its library and the package that finds them.
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Orc")
set(package_version "${PROJECT_BINARY_DIR}/OrcConfigVersion.cmake")
write_basic_package_version_file("${package_version}" COMPATIBILITY SameMinorVersion)

install(DIRECTORY include/orc TYPE INCLUDE)
install(TARGETS orc-api orc-embed EXPORT OrcTargets)
install(EXPORT OrcTargets NAMESPACE Orc:: DESTINATION "${package_folder}")
install(FILES cmake/OrcConfig.cmake "${package_version}" DESTINATION "${package_folder}")
