// A plug-in whose site works on a thread of its own, so that the Orc program runs on meanwhile.
//
//   orc-run --plugin libprimes.so -e 'import site Factor = "example.Factor"  Factor(91) | Factor(97)'

#include <orc/site.hpp>
#include <stdexcept>
#include <thread>

namespace {

/// Publishes the least proper factor of a number, and halts if it is prime.
void factor(const std::vector<orc::embed::Value>& arguments, const orc::embed::Responder& responder) {
  const std::int64_t number = arguments[0].as<std::int64_t>();
  if (number < 2) throw std::domain_error("the number must be 2 or more");
  std::thread([number, responder] {
    for (std::int64_t divisor = 2; divisor <= number / divisor; ++divisor)
      if (number % divisor == 0) return responder.publish(divisor);
    responder.halt();
  }).detach();
}

}  // namespace

ORC_PLUGIN(sites) {
  sites.push_back({"example.Factor", "lambda(Integer) :: Integer", factor});
}
