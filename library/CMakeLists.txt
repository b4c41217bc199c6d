orc_folder(library PUBLIC orc::grammar PRIVATE Boost::headers PkgConfig::GMP ICU::uc ICU::i18n)
