orc_test(library-tests library orc::library)
orc_test(grammar-tests grammar orc::grammar)
orc_test(typecheck-tests typecheck orc::typecheck)
orc_test(core-tests core orc::core)
orc_test(semantics-tests semantics orc::semantics)
orc_test(verify-tests verify orc::verify)

# orc_cases(NAME PATH...): the Orc programs in these files, pages and folders, through the built commands.
function(orc_cases name)
  add_test(NAME ${name}
           COMMAND Python3::Interpreter -B spec-tests/runner/run_cases.py --bin "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}" ${ARGN}
           WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(${name} PROPERTIES TIMEOUT ${test_seconds})
endfunction()

orc_cases(cases spec-tests/cases)
orc_cases(examples examples)
orc_cases(docs README.md docs spec-tests/README.md)

add_test(NAME transcripts
         COMMAND Python3::Interpreter -B spec-tests/runner/run_transcripts.py --bin "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
                 README.md docs spec-tests/commands
         WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")

add_test(NAME rule-forms
         COMMAND Python3::Interpreter -B spec-tests/runner/compare_rules.py
         WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
orc_unittest(layers packaging/test_layers)
orc_unittest(released-formats released/test_released)

add_subdirectory(limits)
add_subdirectory(faulty)
add_subdirectory(viewer)
add_subdirectory(files)
add_subdirectory(world)
add_subdirectory(oracle)
add_subdirectory(stepper)
