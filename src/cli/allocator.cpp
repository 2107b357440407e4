#include "cli/allocator.hpp"

#include <cstdint>
#include <cstdlib>

#include "term/memory.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace hornet::detail {
namespace {

constexpr int long_stretch = 512 << 20;

// A block at the end of malloc's own heap, which stays there when it is freed. May be null.
void* huge_block([[maybe_unused]] std::size_t bytes) {
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
  constexpr int usual_mappings = 65536;
  mallopt(M_TRIM_THRESHOLD, long_stretch + long_stretch / 2);
  mallopt(M_MMAP_MAX, 0);
  void* block = std::malloc(bytes);
  mallopt(M_MMAP_MAX, usual_mappings);
  if (block != nullptr) Region::prefer_huge_pages(block, bytes);
  return block;
#else
  return nullptr;
#endif
}

}  // namespace

void start_on_huge_pages() {
  // What lies before the first huge page stays allocated, and so unused.
  static void* padding = huge_block(3 * Region::huge_page);
  const std::size_t gap = -reinterpret_cast<std::uintptr_t>(padding) % Region::huge_page;
  if (gap != 0) padding = std::realloc(padding, gap);
}

void extend_huge_pages() {
  if (Region::is_available(std::size_t{2} * long_stretch)) std::free(huge_block(long_stretch));
}

}  // namespace hornet::detail
