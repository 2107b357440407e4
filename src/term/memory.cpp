#include "term/memory.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <new>

#include "term/error.hpp"

namespace hornet::detail {
namespace {

void* reserve(std::size_t bytes) {
  return mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE,
              -1, 0);
}

std::uintptr_t page_size() { return sysconf(_SC_PAGESIZE); }

char* next_page(void* address) {
  return static_cast<char*>(address) + -reinterpret_cast<std::uintptr_t>(address) % page_size();
}

}  // namespace

Region::Region(std::size_t bytes) : start_(reserve(bytes)), bytes_(bytes) {
  if (start_ == MAP_FAILED) throw std::bad_alloc();
  // Large programs fault far less on huge pages. Small ones stay at the ends, and never pay for
  // one.
  if (bytes > 32 * huge_page) prefer_huge_pages(begin<char>() + huge_page, bytes - 2 * huge_page);
}

void Region::prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(next_page(start), bytes - page_size(), MADV_HUGEPAGE);
#endif
}

bool Region::is_available(std::size_t bytes) {
  void* start = reserve(bytes);
  return start != MAP_FAILED && munmap(start, bytes) == 0;
}

Region::~Region() { munmap(start_, bytes_); }

void Region::release(void* from, void* to) {
  char* first = next_page(from);
  char* last = static_cast<char*>(to) - reinterpret_cast<std::uintptr_t>(to) % page_size();
  if (first < last) madvise(first, last - first, MADV_DONTNEED);
}

void Budget::refuse() { throw resource_error("program_space"); }

}  // namespace hornet::detail
