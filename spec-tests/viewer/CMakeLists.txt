# Debian's Selenium is a module of Debian's Python, which need not be the first on the PATH.
find_program(ORC_SELENIUM_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME viewer COMMAND "${ORC_SELENIUM_PYTHON}" -B -m unittest test_viewer
         WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(viewer PROPERTIES TIMEOUT 900 ENVIRONMENT "ORC_BUILD=${PROJECT_BINARY_DIR}")
