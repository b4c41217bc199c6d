orc_test(library-tests library orc::library)
orc_test(grammar-tests grammar orc::grammar)
orc_test(typecheck-tests typecheck orc::typecheck)
