orc_folder(grammar PUBLIC fmt::fmt PRIVATE Boost::headers ICU::uc Threads::Threads)
