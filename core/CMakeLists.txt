orc_folder(core PUBLIC orc::grammar orc::library PRIVATE Boost::headers fmt::fmt)
