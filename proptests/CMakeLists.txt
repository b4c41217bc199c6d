orc_test(grammar-laws grammar orc::grammar rapidcheck)
