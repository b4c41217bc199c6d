foreach(subject reading writing editors)
  orc_unittest(files-${subject} test_${subject})
endforeach()
