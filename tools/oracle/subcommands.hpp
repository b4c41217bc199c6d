#pragma once

// Each subcommand of orc-oracle is a `main`, whose first argument is its own name.

namespace orc::oracle {

int judge_main(int argc, char** argv);
int test_main(int argc, char** argv);
int fuzz_main(int argc, char** argv);
int generate_main(int argc, char** argv);
int merge_main(int argc, char** argv);

}  // namespace orc::oracle
