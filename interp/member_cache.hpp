#pragma once

#include <string>

#include "library/class.hpp"
#include "library/values/boxes.hpp"

namespace orc::interp {

/// Finds the member with one key. An instruction mostly meets values of one class, or records of one shape,
/// so it remembers where it last found it.
class MemberCache {
 public:
  MemberCache() = default;
  explicit MemberCache(const std::string& key) : key_(&key) {}

  [[nodiscard]] const std::string& key() const { return *key_; }

  /// Null unless the member is a method.
  const library::Site* method(const library::Value& value) {
    const library::Class* type = library::class_of(value);
    if (type != type_) meet_class(type);
    return method_;
  }

  /// Null if the record has no such field.
  const library::Value* field(const library::Value& record) {
    const auto& box = record.as<library::RecordBox>();
    return box.keys == keys_ ? &box.values[place_] : meet_shape(record);
  }

 private:
  void meet_class(const library::Class* type);
  const library::Value* meet_shape(const library::Value& record);

  const std::string* key_ = nullptr;
  const library::Class* type_ = nullptr;
  const library::Site* method_ = nullptr;
  library::RecordKeys keys_;  ///< Held, so that no other keys can take their address.
  std::size_t place_ = 0;
};

}  // namespace orc::interp
