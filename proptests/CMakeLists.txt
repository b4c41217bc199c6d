orc_test(grammar-laws grammar orc::grammar rapidcheck)
orc_test(language-laws language orc::interp orc::verify orc::typecheck rapidcheck)
