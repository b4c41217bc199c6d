#pragma once

// A host method is one or more plain C++ functions, whose first parameter is the receiver. Their
// signatures give the method's Orc types, its argument checks and the choice among overloads:
//
//   pure_method("startsWith", [](Text self, Text prefix) { return self.starts_with(prefix); })

#include <array>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "library/host/conversions.hpp"
#include "library/sites/define.hpp"

namespace orc::library {

struct Parameter {
  std::string_view type;
  std::string_view noun;
  bool (*accepts)(const Value&);
};

struct Overload {
  std::span<const Parameter> parameters;
  std::string_view result;
  Body body;  ///< Is only called on arguments that the parameters accept.
};

/// A call goes to the first overload that accepts its arguments.
Site overloaded_site(std::string_view name, Effect effect, std::initializer_list<Overload> overloads);

template <class Host>
using ConversionOf = Conversion<std::remove_cvref_t<Host>>;

template <class Result, class Self, class... Parameters>
Overload method_overload(Result (*function)(Self, Parameters...)) {
  static constexpr std::array<Parameter, sizeof...(Parameters)> parameters{
      {{ConversionOf<Parameters>::type, ConversionOf<Parameters>::noun,
        ConversionOf<Parameters>::accepts}...}};
  const auto body = [function]<std::size_t... Index>(std::index_sequence<Index...>) {
    return [function](Call& call) -> Response {
      Store& store = call.engine.store();
      return Publish{ConversionOf<Result>::to_value(
          function(ConversionOf<Self>::from_value(call.self, store),
                   ConversionOf<Parameters>::from_value(call.arguments[Index], store)...),
          store)};
    };
  };
  return {parameters, ConversionOf<Result>::type, body(std::index_sequence_for<Parameters...>{})};
}

template <class... Functions>
Site host_method(std::string_view name, Effect effect, Functions... overloads) {
  return overloaded_site(name, effect, {method_overload(+overloads)...});
}

template <class... Functions>
Site pure_method(std::string_view name, Functions... overloads) {
  return host_method(name, Effect::Pure, overloads...);
}

/// The methods of several tables, as one.
std::vector<Site> joined(std::initializer_list<std::vector<Site> (*)()> tables);

}  // namespace orc::library
