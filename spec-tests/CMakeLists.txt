orc_test(library-tests library orc::library)
