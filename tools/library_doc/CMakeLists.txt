# Writes docs/library.md. It is not installed.
add_executable(library-doc main.cpp classes.cpp dialects.cpp markdown.cpp prelude.cpp)
target_link_libraries(library-doc PRIVATE orc::core orc::typecheck)

add_test(NAME library-doc COMMAND "${PROJECT_SOURCE_DIR}/scripts/update-library-doc" --check $<TARGET_FILE:library-doc>)
