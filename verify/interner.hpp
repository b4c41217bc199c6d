#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

namespace orc::verify {

/// Numbers strings of bytes from 0, and keeps each once, packed tightly.
class Interner {
 public:
  struct Entry {
    std::uint32_t id;
    bool is_new;
  };

  Entry intern(std::string_view bytes) {
    if (const auto known = ids_.find(bytes); known != ids_.end()) return {known->second, false};
    constexpr std::size_t chunk_bytes = std::size_t{1} << 16;
    if (chunks_.empty() || chunks_.back().capacity() - chunks_.back().size() < bytes.size()) {
      chunks_.emplace_back().reserve(std::max(chunk_bytes, bytes.size()));
    }
    const std::string_view chunk = chunks_.back().append(bytes);
    const std::uint32_t id = size();
    ids_.emplace(chunk.substr(chunk.size() - bytes.size()), id);
    return {id, true};
  }

  [[nodiscard]] bool contains(std::string_view bytes) const { return ids_.contains(bytes); }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(ids_.size()); }

 private:
  std::deque<std::string> chunks_;  ///< None grows beyond its capacity, so none moves.
  boost::unordered_flat_map<std::string_view, std::uint32_t, std::hash<std::string_view>> ids_;
};

/// Appends a number in seven-bit groups, so that a small one takes one byte.
inline void append_number(std::string& bytes, std::uint64_t n) {
  constexpr std::uint64_t more = 0x80;
  for (; n >= more; n >>= 7U) bytes.push_back(static_cast<char>(n | more));
  bytes.push_back(static_cast<char>(n));
}

}  // namespace orc::verify
