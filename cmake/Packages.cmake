# A .deb and a .tar.gz of all that is installed: cpack --config build/CPackConfig.cmake -B FOLDER

set(ORC_PACKAGE_MAINTAINER "The Orc reference implementation contributors"
    CACHE STRING "The Maintainer field of the Debian package, as `Name <address>`")

set(CPACK_GENERATOR TGZ)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
if(DPKG_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()

set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_VENDOR "${ORC_PACKAGE_MAINTAINER}")
set(CPACK_PACKAGE_CONTACT "${ORC_PACKAGE_MAINTAINER}")
set(CPACK_PACKAGE_FILE_NAME "orc-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "reference implementation of the Orc concurrency language")
set(CPACK_PACKAGE_DESCRIPTION
    "Commands that typecheck, run and trace an Orc program, find all its outcomes
and judge other implementations, with the manual and the test cases.

Plug-ins need only the headers. To embed Orc in a C++ program through
find_package(Orc), install the suggested -dev packages too.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/\\.git/" "^${PROJECT_BINARY_DIR}/")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS ca-certificates)
# The -dev packages are those that OrcConfig.cmake looks for.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_SUGGESTS bash-completion graphviz g++ cmake pkg-config
       "libcurl4-openssl-dev | libcurl-dev" libexpat1-dev libfmt-dev libgmp-dev libicu-dev)

include(CPack)
