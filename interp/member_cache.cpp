#include "interp/member_cache.hpp"

namespace orc::interp {

void MemberCache::meet_class(const library::Class* type) {
  type_ = type;
  method_ = type == nullptr ? nullptr : library::find_method(*type, *key_);
}

const library::Value* MemberCache::meet_shape(const library::Value& record) {
  const library::Value* field = library::find_field(record, *key_);
  if (field == nullptr) return nullptr;
  const auto& box = record.as<library::RecordBox>();
  keys_ = box.keys;
  place_ = static_cast<std::size_t>(field - box.values.data());
  return field;
}

}  // namespace orc::interp
