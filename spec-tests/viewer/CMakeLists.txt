# Debian's Selenium is a module of Debian's Python, which need not be the first on the PATH.
find_program(ORC_SELENIUM_PYTHON python3 HINTS /usr/bin REQUIRED)
set(test_python "${ORC_SELENIUM_PYTHON}")
orc_unittest(viewer test_viewer)
