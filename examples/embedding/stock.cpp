// A C++ program that runs an Orc program, gives it a site, and adds up what it publishes.

#include <iostream>
#include <map>
#include <orc/program.hpp>

int main() {
  using namespace orc::embed;
  const std::map<std::string, std::int64_t> shelves{{"bolts", 40}, {"nuts", 2}};
  const auto stock = [&](const std::vector<Value>& arguments, const Responder& responder) {
    const auto found = shelves.find(arguments[0].as<std::string>());
    if (found != shelves.end()) responder.publish(found->second);
  };

  try {
    Program program(R"(
        import site Stock = "shop.Stock"
        each(["bolts", "nuts", "cogs"]) >part> (Stock(part) ; Println("no " + part) >> stop))",
                    {.sites = {{"shop.Stock", "lambda(String) :: Integer", stock}}, .typecheck = true});
    std::int64_t total = 0;
    program.run({.on_publication = [&](const Value& value, auto) { total += value.as<std::int64_t>(); },
                 .on_print = [](std::string_view text) { std::cout << text; },
                 .on_error = [](std::string_view diagnostic) { std::cerr << diagnostic; }});
    std::cout << total << " parts\n";
  } catch (const std::exception& error) {
    std::cerr << error.what();
    return 1;
  }
}
