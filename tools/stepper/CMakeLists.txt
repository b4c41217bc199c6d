orc_folder(stepper PUBLIC orc-command orc::semantics PRIVATE PkgConfig::EDIT)
