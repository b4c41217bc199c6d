// Its one site gives back its argument. The site's type comes from the environment, so a test can spoil it.

#include <cstdlib>

#include "orc/site.hpp"

ORC_PLUGIN(sites) {
  const char* type = std::getenv("ECHO_TYPE");
  sites.push_back({"test.Echo", type == nullptr ? "lambda[A](A) :: A" : type,
                   [](const auto& arguments, const auto& responder) { responder.publish(arguments[0]); }});
}
