option(ORC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(ORC_FUZZ "Build the libFuzzer targets of fuzz/ (needs Clang)" OFF)

if(ORC_SANITIZE)
  # No NDEBUG, and the standard library checks its preconditions too.
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
  set(sanitizers -fsanitize=address,undefined)
  add_compile_options(${sanitizers} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(${sanitizers})
endif()

if(ORC_FUZZ AND NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "ORC_FUZZ needs Clang, for libFuzzer. Try: cmake --preset fuzz")
endif()
