orc_folder(semantics PUBLIC orc::core Boost::headers PRIVATE nlohmann_json::nlohmann_json)
