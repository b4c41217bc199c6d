#pragma once

// Each subcommand of orc-oracle is a `main`, whose first argument is its own name.

namespace orc::oracle {

int judge_main(int argc, char** argv);

}  // namespace orc::oracle
