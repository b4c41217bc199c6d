// Before a throw, AddressSanitizer forgets the frames that may be unwound, but it refuses to on more than
// 64 MiB of stack, and then reports faults that are none. In a sanitized build the linker puts this first.

#include <pthread.h>
#include <sanitizer/asan_interface.h>
#include <unistd.h>

#include <cstddef>

extern "C" void __real___asan_handle_no_return();

extern "C" [[gnu::no_sanitize_address]] void __wrap___asan_handle_no_return() {
  pthread_attr_t attributes;
  // The first thread's stack is never that deep, and is slow to look up.
  if (gettid() != getpid() && pthread_getattr_np(pthread_self(), &attributes) == 0) {
    void* lowest = nullptr;
    std::size_t size = 0;
    pthread_attr_getstack(&attributes, &lowest, &size);
    pthread_attr_destroy(&attributes);
    const char* const here = static_cast<char*>(__builtin_frame_address(0));
    const char* const top = static_cast<char*>(lowest) + size;
    if (here > lowest && here < top)
      __asan_unpoison_memory_region(here, static_cast<std::size_t>(top - here));
  }
  __real___asan_handle_no_return();
}
