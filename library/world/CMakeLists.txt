orc_folder(world PUBLIC orc::library orc::api PRIVATE Boost::headers fmt::fmt ICU::uc CURL::libcurl Threads::Threads)
