#include "library/host/method.hpp"

#include <algorithm>
#include <optional>
#include <string>

namespace orc::library {
namespace {

std::string type_of(const Overload& overload) {
  std::string parameters;
  for (const Parameter& parameter : overload.parameters)
    parameters.append(parameters.empty() ? "" : ", ").append(parameter.type);
  return "lambda(" + parameters + ") :: " + std::string(overload.result);
}

/// How many of the arguments, from the first on, the parameters accept.
std::size_t accepted_count(const Overload& overload, std::span<const Value> arguments) {
  std::size_t count = 0;
  while (count < arguments.size() && overload.parameters[count].accepts(arguments[count])) ++count;
  return count;
}

/// If no overload fits, the error is that of the first one to get furthest.
Response call_overload(const std::string& name, const std::vector<Overload>& overloads, Call& call) {
  const Overload* nearest = nullptr;
  std::size_t furthest = 0;
  for (const Overload& overload : overloads) {
    if (overload.parameters.size() != call.arguments.size()) continue;
    const std::size_t accepted = accepted_count(overload, call.arguments);
    if (accepted == call.arguments.size()) return overload.body(call);
    if (nearest == nullptr || accepted > furthest) {
      nearest = &overload;
      furthest = accepted;
    }
  }
  if (nearest == nullptr)
    return Fail{name + " cannot take " + std::to_string(call.arguments.size()) + " arguments"};
  throw BadArgument(furthest, std::string(nearest->parameters[furthest].noun));
}

}  // namespace

Site overloaded_site(std::string_view name, Effect effect, std::initializer_list<Overload> overloads) {
  Site site = untyped_site(name, effect, Site::any_number, 0,
                           [name = std::string(name), overloads = std::vector(overloads)](Call& call) {
                             return call_overload(name, overloads, call);
                           });
  for (const Overload& overload : overloads) {
    site.types.push_back(type_of(overload));
    site.least_arguments = std::min(site.least_arguments, overload.parameters.size());
    site.most_arguments = std::max(site.most_arguments, overload.parameters.size());
  }
  return site;
}

std::vector<Site> joined(std::initializer_list<std::vector<Site> (*)()> tables) {
  std::vector<Site> methods;
  for (const auto& table : tables)
    for (Site& method : table()) methods.push_back(std::move(method));
  return methods;
}

}  // namespace orc::library
