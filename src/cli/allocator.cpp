#include "cli/allocator.hpp"

#include <cstdlib>

#include "term/memory.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace hornet::detail {

// Page faults are much of the cost of loading facts, of findall/3 and of tabling. So malloc gets
// one long stretch of huge pages, untouched until it is used, and does not hand them back.
void tune_allocator() {
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
  constexpr int stretch = 512 << 20;
  constexpr int usual_mappings = 65536;
  if (!Region::is_available(std::size_t{2} * stretch)) return;
  mallopt(M_TRIM_THRESHOLD, stretch + stretch / 2);
  mallopt(M_MMAP_MAX, 0);
  void* block = std::malloc(stretch);
  if (block != nullptr) Region::prefer_huge_pages(block, stretch);
  std::free(block);
  mallopt(M_MMAP_MAX, usual_mappings);
#endif
}

}  // namespace hornet::detail
