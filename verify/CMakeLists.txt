orc_folder(verify PUBLIC orc::semantics PRIVATE nlohmann_json::nlohmann_json)
