#include "library/site.hpp"

#include "library/data.hpp"
#include "library/dialects/names.hpp"
#include "library/error.hpp"
#include "library/host/classes.hpp"
#include "library/names.hpp"
#include "library/numbers/number.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

const Value& receiver_of(const Value& callee) {
  return callee.is(Kind::Method) ? callee.as<MethodBox>().receiver : callee;
}

bool takes(const Site& site, std::size_t count) {
  return count >= site.least_arguments && count <= site.most_arguments;
}

[[gnu::cold]] Response bad_count(const Site& site, const Value& callee, const Call& call) {
  return Fail{wrong_count(callee_name(callee, call.engine.store()), site.least_arguments, site.most_arguments,
                          call.arguments.size())};
}

[[gnu::cold]] Response bad_argument(const Value& callee, const Call& call, const BadArgument& fault) {
  const Store& store = call.engine.store();
  std::string message = in_message(callee_name(callee, store)) + " needs " + fault.what();
  if (call.arguments.size() > 1) message += " as argument " + std::to_string(fault.index + 1);
  return Fail{message + ", but got " + describe_value(call.arguments[fault.index], store)};
}

/// `callee` is made only to word an error.
template <class Callee>
Response call_body(const Site& site, Call& call, const Callee& callee) {
  if (!takes(site, call.arguments.size())) return bad_count(site, callee(), call);
  try {
    return site.body(call);
  } catch (const BadArgument& fault) {
    return bad_argument(callee(), call, fault);
  } catch (const SiteError& fault) {
    return Fail{fault.what()};
  }
}

Fail missing_member(const Value& value, std::string_view key) {
  std::string known;
  std::string counterpart;
  const auto mention = [&](const std::string& name) {
    known += (known.empty() ? "" : ", ") + name;
    if (counterpart_of_member(key) == name) counterpart = name;
  };
  if (value.is(Kind::Record)) {
    for (const std::string& name : keys_of(value)) mention(name);
  } else if (const Class* type = class_of(value)) {
    for (const Site& method : type->methods) mention(method.name);
    for (const Property& property : type->properties) mention(property.name);
  }
  std::string message = describe_kind(value) + " has no member `" + std::string(key) + "`";
  if (!counterpart.empty()) return {message + "; in this version of Orc it is called `" + counterpart + "`"};
  constexpr std::size_t longest_helpful_list = 100;
  if (!known.empty() && known.size() <= longest_helpful_list) message += "; it has " + known;
  return {std::move(message)};
}

}  // namespace

const Class* class_of(const Value& value) {
  if (value.is(Kind::Object)) return &value.object_class();
  if (value.is(Kind::Instance)) return value.as<InstanceBox>().type;
  if (value.is(Kind::String)) return &string_class();
  if (value.is(Kind::Boolean)) return &boolean_class();
  if (is_integer(value)) return &integer_class();
  return is_number(value) ? &number_class() : nullptr;
}

const Site* find_method(const Class& type, std::string_view key) {
  for (const Site& method : type.methods)
    if (same_name(method.name, key)) return &method;
  return nullptr;
}

const Site* site_of(const Value& callee) {
  if (callee.is(Kind::Site)) return &callee.as_site();
  if (callee.is(Kind::Method)) return callee.as<MethodBox>().site;
  if (callee.is(Kind::Tuple)) return &tuple_index_site();
  if (!callee.is(Kind::Object) && !callee.is(Kind::Instance)) return nullptr;
  const std::optional<Site>& call = class_of(callee)->call;
  return call ? &*call : nullptr;
}

const Value* function_behind(const Value& value) {
  const Site* site = site_of(value);
  return site != nullptr && site->effect == Effect::Executes ? &value.parts().front() : nullptr;
}

Effect effect_of(const Value& callee, std::span<const Value> arguments) {
  const Site& site = *site_of(callee);
  return site.effect_on ? site.effect_on(arguments) : site.effect;
}

bool shows_state(const Value& value) {
  // Shared parts can make a value too large to search, and then the safe answer is yes.
  constexpr std::size_t most_searched = 100'000;
  std::vector<const Value*> pending;
  const Value* next = &value;
  for (std::size_t searched = 0; searched < most_searched; ++searched) {
    if (next->is(Kind::Object) && next->object_class().text) return true;
    if (!next->is(Kind::Closure) && !next->is(Kind::Method))
      for (const Value& part : next->parts()) pending.push_back(&part);
    if (pending.empty()) return false;
    next = pending.back();
    pending.pop_back();
  }
  return true;
}

std::uint64_t range_of(const Value& callee, std::span<const Value> arguments, const Store& store) {
  const Site* site = site_of(callee);
  if (site == nullptr || !site->range || !takes(*site, arguments.size())) return 1;
  return site->range(receiver_of(callee), arguments, store);
}

Response invoke(const Value& callee, Call& call) {
  call.self = receiver_of(callee);
  return call_body(*site_of(callee), call, [&] { return callee; });
}

Response invoke_method(const Site& method, Call& call) {
  return call_body(method, call, [&] { return make_method(method, call.self); });
}

Answer member(const Value& value, std::string_view key) {
  if (value.is(Kind::Record)) {
    if (const Value* field = find_field(value, key)) return Publish{*field};
  } else if (const Class* type = class_of(value)) {
    if (const Site* method = find_method(*type, key)) return Publish{make_method(*method, value)};
    for (const Property& property : type->properties)
      if (same_name(property.name, key)) return Publish{property.get(value)};
    if (type->any_member) return Publish{type->any_member(value, key)};
  }
  return missing_member(value, key);
}

}  // namespace orc::library
