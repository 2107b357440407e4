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

}  // namespace

Region::Region(std::size_t bytes) : start_(reserve(bytes)), bytes_(bytes) {
  if (start_ == MAP_FAILED) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  // Large programs fault far less on huge pages. Small ones stay at the ends, and never pay for
  // one.
  constexpr std::size_t edge = std::size_t{2} << 20;
  if (bytes > 32 * edge) madvise(begin<char>() + edge, (bytes / edge - 2) * edge, MADV_HUGEPAGE);
#endif
}

bool Region::is_available(std::size_t bytes) {
  void* start = reserve(bytes);
  return start != MAP_FAILED && munmap(start, bytes) == 0;
}

Region::~Region() { munmap(start_, bytes_); }

void Region::release(void* from, void* to) {
  const auto page = static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
  char* first = static_cast<char*>(from) + -reinterpret_cast<std::uintptr_t>(from) % page;
  char* last = static_cast<char*>(to) - reinterpret_cast<std::uintptr_t>(to) % page;
  if (first < last) madvise(first, last - first, MADV_DONTNEED);
}

void Budget::refuse() { throw resource_error("program_space"); }

}  // namespace hornet::detail
