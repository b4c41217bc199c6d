foreach(subject replay terminal latex)
  orc_unittest(stepper-${subject} test_${subject})
endforeach()
