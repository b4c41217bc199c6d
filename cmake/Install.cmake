# What is installed besides the commands, their help and the cases, whose rules stand in tools/.
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Orc")
set(package_version "${PROJECT_BINARY_DIR}/OrcConfigVersion.cmake")
write_basic_package_version_file("${package_version}" COMPATIBILITY AnyNewerVersion)

install(DIRECTORY include/orc TYPE INCLUDE)
install(TARGETS orc-api orc-embed EXPORT OrcTargets)
install(EXPORT OrcTargets NAMESPACE Orc:: DESTINATION "${package_folder}")
install(FILES cmake/OrcConfig.cmake "${package_version}" DESTINATION "${package_folder}")

# The manual keeps the layout of the checkout, so that its links and commands work where it is installed.
install(FILES README.md CONTRIBUTING.md LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright)
install(DIRECTORY docs examples DESTINATION "${CMAKE_INSTALL_DOCDIR}" PATTERN build EXCLUDE)
install(DIRECTORY editors DESTINATION "${CMAKE_INSTALL_DATADIR}/orc")
