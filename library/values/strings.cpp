// Strings. A long one that grows at either end is not copied at each step. The boxes change behind
// the scenes, but the characters that each stands for never do.

#include <memory>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

/// Below this length, a copy is cheaper than sharing.
constexpr std::size_t shortest_shared = 128;

using Buffer = std::shared_ptr<std::u16string>;

class StringBox : public Box {
 public:
  [[nodiscard]] virtual std::size_t length() const = 0;
  [[nodiscard]] virtual const std::u16string& characters() const = 0;
  /// A buffer that holds just this string, and may be appended to.
  [[nodiscard]] virtual Buffer open_buffer() const { return nullptr; }
  /// The string at the end of this one, if its characters have not been copied in yet.
  [[nodiscard]] virtual Value* pending_rest() const { return nullptr; }
  /// The characters before the pending rest.
  [[nodiscard]] virtual std::u16string_view beginning() const { return characters(); }
};

class FlatString final : public StringBox {
 public:
  explicit FlatString(std::u16string text) : text_(std::move(text)) {}
  [[nodiscard]] std::size_t length() const override { return text_.size(); }
  [[nodiscard]] const std::u16string& characters() const override { return text_; }

 private:
  std::u16string text_;
};

/// The start of a buffer that longer strings may share. It takes a copy if it is read after the buffer has
/// grown.
class AppendedString final : public StringBox {
 public:
  explicit AppendedString(Buffer buffer) : buffer_(std::move(buffer)), length_(buffer_->size()) {}
  [[nodiscard]] std::size_t length() const override { return length_; }
  [[nodiscard]] const std::u16string& characters() const override {
    if (buffer_->size() != length_) buffer_ = std::make_shared<std::u16string>(beginning());
    return *buffer_;
  }
  [[nodiscard]] Buffer open_buffer() const override { return buffer_->size() == length_ ? buffer_ : nullptr; }
  [[nodiscard]] std::u16string_view beginning() const override { return {buffer_->data(), length_}; }

 private:
  mutable Buffer buffer_;
  std::size_t length_;
};

void append_to(std::u16string& text, const StringBox& string) {
  for (const StringBox* piece = &string; piece != nullptr;) {
    text.append(piece->beginning());
    const Value* rest = piece->pending_rest();
    piece = rest != nullptr ? &rest->as<StringBox>() : nullptr;
  }
}

/// Some characters before another string. They are joined when the whole is first read.
class PrependedString final : public StringBox {
 public:
  PrependedString(std::u16string front, Value rest)
      : text_(std::move(front)), rest_(std::move(rest)), length_(text_.size() + length_of(rest_)) {}
  PrependedString(const PrependedString&) = delete;
  PrependedString& operator=(const PrependedString&) = delete;

  /// A long chain is freed link by link, not by recursion.
  ~PrependedString() override {
    while (rest_.is(Kind::String) && !rest_.is_shared()) {
      Value* next = rest_.as<StringBox>().pending_rest();
      rest_ = next != nullptr ? std::move(*next) : Value{};
    }
  }

  [[nodiscard]] std::size_t length() const override { return length_; }
  [[nodiscard]] const std::u16string& characters() const override {
    if (rest_.is(Kind::String)) {
      text_.reserve(length_);
      append_to(text_, rest_.as<StringBox>());
      rest_ = {};
    }
    return text_;
  }
  [[nodiscard]] Value* pending_rest() const override { return rest_.is(Kind::String) ? &rest_ : nullptr; }
  [[nodiscard]] std::u16string_view beginning() const override { return text_; }

 private:
  mutable std::u16string text_;
  mutable Value rest_;
  std::size_t length_;
};

std::u16string joined(const StringBox& front, const StringBox& back, std::size_t length) {
  std::u16string text;
  text.reserve(length);
  append_to(text, front);
  append_to(text, back);
  return text;
}

}  // namespace

Value make_string(std::u16string characters) {
  return Value::boxed<FlatString>(Kind::String, std::move(characters));
}

Value make_string(std::string_view utf8) {
  return make_string(grammar::to_utf16(utf8));
}

const std::u16string& characters_of(const Value& string) {
  return string.as<StringBox>().characters();
}

std::size_t length_of(const Value& string) {
  return string.as<StringBox>().length();
}

Value concatenate(const Value& front, const Value& back) {
  const auto& first = front.as<StringBox>();
  const auto& second = back.as<StringBox>();
  const std::size_t front_length = first.length();
  const std::size_t back_length = second.length();
  if (front_length == 0) return back;
  if (back_length == 0) return front;
  const std::size_t length = front_length + back_length;
  if (length < shortest_shared) return make_string(joined(first, second, length));
  check_string_length(length);
  if (front_length < back_length)
    return Value::boxed<PrependedString>(Kind::String, first.characters(), back);
  Buffer buffer = first.open_buffer();
  if (buffer != nullptr) {
    buffer->append(second.characters());
  } else {
    buffer = std::make_shared<std::u16string>(joined(first, second, length));
  }
  return Value::boxed<AppendedString>(Kind::String, std::move(buffer));
}

}  // namespace orc::library
