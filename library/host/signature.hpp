#pragma once

// Reading the signatures of host members. It does without the parser, which would slow down every start.

#include <string>
#include <string_view>
#include <vector>

#include "library/value.hpp"

namespace orc::library {

/// The pieces between the separators that no bracket encloses, without the blanks around them.
std::vector<std::string_view> split_outside_brackets(std::string_view text, char separator);

/// `Map` for `Map[K, V]`.
std::string_view head_of_type(std::string_view type);

/// The run-time check that the type of a parameter stands for. Type arguments are not checked, as in Java.
class ParameterCheck {
 public:
  explicit ParameterCheck(std::string_view type);
  [[nodiscard]] bool accepts(const Value& value) const;
  /// For messages: `an integer`.
  [[nodiscard]] std::string noun() const;

 private:
  std::string_view name_;
  bool (*test_)(const Value&) = nullptr;  ///< Null for a class.
  std::string_view noun_;
};

struct Signature {
  std::string_view name;
  std::string_view type;  ///< All that follows `lambda`.
  std::vector<ParameterCheck> parameters;
};

/// One for each name in each of the signatures of a Member.
std::vector<Signature> read_signatures(std::string_view signatures);

}  // namespace orc::library
