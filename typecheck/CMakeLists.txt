orc_folder(typecheck PUBLIC orc::core PRIVATE fmt::fmt)
