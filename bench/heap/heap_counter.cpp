#include <brepbench/bench/heap/heap_counter.hpp>

#include <algorithm>
#include <cstdlib>
#include <new>

// A call of this function is what makes the linker take this file from its library.
void brepbench::bench::link_counting_new() {}

namespace {

void* noted(void* block, std::size_t size) {
  if (block == nullptr) throw std::bad_alloc();
  brepbench::bench::HeapLedger::note_allocated(block, size);
  return block;
}

}  // namespace

// The standard library's other forms call these, but a sanitizer's do not: so the forms that
// containers and algorithms use are all replaced.

void* operator new(std::size_t size) {
  return noted(std::malloc(std::max<std::size_t>(size, 1)), size);
}

void* operator new(std::size_t size, std::align_val_t alignment) {
  const auto unit = static_cast<std::size_t>(alignment);
  return noted(std::aligned_alloc(unit, (size / unit + 1) * unit), size);
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  try {
    return operator new(size);
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
}

void* operator new[](std::size_t size) { return operator new(size); }
void* operator new[](std::size_t size, const std::nothrow_t& tag) noexcept {
  return operator new(size, tag);
}

void operator delete(void* block) noexcept {
  brepbench::bench::HeapLedger::note_freed(block);
  std::free(block);
}
void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }
void operator delete(void* block, std::align_val_t /*alignment*/) noexcept {
  operator delete(block);
}
void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  operator delete(block);
}
void operator delete[](void* block) noexcept { operator delete(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { operator delete(block); }
