#include "typecheck/printing.hpp"

#include <algorithm>
#include <vector>

namespace orc::typecheck {
namespace {

class TypePrinter {
 public:
  explicit TypePrinter(std::size_t limit) : limit_(limit) {}

  std::string take() { return std::move(text_); }

  /// Brings the type parameters of `type` into scope, primed where they would hide one that it may need.
  void enter(Type type) {
    if (!type->is_polymorphic()) return;
    std::vector<std::string> names = type->labels;
    for (std::string& name : names) {
      while (type->reach > 0 && is_in_scope(name)) name += '\'';
    }
    scopes_.push_back(std::move(names));
  }

  void print(Type type) {
    switch (type->kind) {
      case Kind::Top: text_ += "Top"; break;
      case Kind::Bot: text_ += "Bot"; break;
      case Kind::Literal: text_ += "Integer"; break;
      case Kind::Nominal: print_nominal(type); break;
      case Kind::Tuple: print_all("(", type->parts, ", ", ")"); break;
      case Kind::Record: print_record(type); break;
      case Kind::Function: print_function(type); break;
      case Kind::Overloaded: print_all("(", type->parts, ") & (", ")"); break;
      case Kind::Parameter: text_ += scopes_.at(scopes_.size() - 1 - type->distance).at(type->index); break;
      case Kind::Special: print_special(type); break;
      case Kind::Variable:
      case Kind::Unknown: text_ += type->name(); break;
    }
  }

 private:
  [[nodiscard]] bool is_in_scope(const std::string& name) const {
    return std::ranges::any_of(scopes_,
                               [&](const auto& names) { return std::ranges::count(names, name) > 0; });
  }

  bool is_cut_off() {
    if (text_.size() <= limit_) return false;
    text_ += "…";
    return true;
  }

  void print_all(std::string_view open, std::span<const Type> items, std::string_view separator,
                 std::string_view close, std::span<const std::string> keys = {}) {
    text_ += open;
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (i > 0) text_ += separator;
      if (is_cut_off()) break;
      if (!keys.empty()) text_ += keys[i] + " :: ";
      print(items[i]);
    }
    text_ += close;
  }

  void print_nominal(Type type) {
    text_ += type->family->name;
    if (!type->parts.empty()) print_all("[", type->parts, ", ", "]");
  }

  void print_record(Type type) {
    print_all(type->parts.empty() ? "{." : "{. ", type->parts, ", ", " .}", type->labels);
  }

  void print_special(Type type) {
    if (type->special == Special::Variadic) {
      print_all("lambda(", type->parts, ", ...) :: ", "");
    } else {
      text_ += type->name();
    }
  }

  void print_function(Type type) {
    text_ += "lambda";
    enter(type);
    for (std::size_t i = 0; i < type->labels.size(); ++i) text_ += (i == 0 ? "[" : ", ") + scopes_.back()[i];
    print_all(type->is_polymorphic() ? "](" : "(", type->parameters(), ", ", ") :: ");
    if (!is_cut_off()) print(type->result());
    if (type->is_polymorphic()) scopes_.pop_back();
  }

  std::size_t limit_;
  std::string text_;
  std::vector<std::vector<std::string>> scopes_;
};

}  // namespace

std::string to_string(Type type, std::size_t limit) {
  return to_string_within({}, type, limit);
}

std::string to_string_within(std::span<const Type> around, Type part, std::size_t limit) {
  TypePrinter printer(limit);
  for (const Type outer : around) printer.enter(outer);
  printer.print(part);
  return printer.take();
}

}  // namespace orc::typecheck
