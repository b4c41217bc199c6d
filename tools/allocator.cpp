// Linking mimalloc replaces `malloc` and `new`. Its own `new` aborts when memory runs out, where a program
// must get an error, so these take its place.

#include <mimalloc.h>

#include <new>

namespace {

// Huge pages spare most page faults. This must run before any library allocates the first segment.
void prefer_huge_pages() {
  mi_option_enable(mi_option_large_os_pages);
}
// NOLINTNEXTLINE(cppcoreguidelines-avoid-non-const-global-variables): it takes the function for data.
[[gnu::section(".preinit_array"), gnu::used]] void (*const before_libraries)() = prefer_huge_pages;

}  // namespace

void* operator new(std::size_t bytes) {
  void* const block = mi_malloc(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept {
  return mi_malloc(bytes);
}

void* operator new[](std::size_t bytes) {
  return operator new(bytes);
}

void operator delete(void* block) noexcept {
  mi_free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  mi_free(block);
}

void operator delete[](void* block) noexcept {
  mi_free(block);
}

void operator delete[](void* block, std::size_t /*bytes*/) noexcept {
  mi_free(block);
}
