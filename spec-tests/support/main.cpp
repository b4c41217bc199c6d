#define CATCH_CONFIG_RUNNER
#include "grammar/deep_stack.hpp"
#include "spec-tests/support/catch.hpp"

int main(int argc, char** argv) {
  int status = 0;
  orc::grammar::on_deep_stack([&] { status = Catch::Session().run(argc, argv); });
  return status;
}
