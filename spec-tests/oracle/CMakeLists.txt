foreach(subject verdicts commands campaigns)
  orc_unittest(oracle-${subject} test_${subject})
endforeach()
