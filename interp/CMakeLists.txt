orc_folder(interp PUBLIC orc::core PRIVATE Boost::headers fmt::fmt)
