orc_folder(interp PUBLIC orc::core PRIVATE Boost::headers fmt::fmt)
# A value that was just written as two words would be read back as one vector, which stalls the processor.
target_compile_options(orc-interp PRIVATE $<$<CONFIG:Release>:-O3> -fno-tree-slp-vectorize)
