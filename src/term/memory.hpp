// memory.hpp: address ranges that are reserved once, and the account of memory outside them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

namespace hornet::detail {

// Zeroed pages that cost nothing until touched. Throws std::bad_alloc if the system refuses.
class Region {
 public:
  static constexpr std::size_t huge_page = std::size_t{2} << 20;

  explicit Region(std::size_t bytes);
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;
  ~Region();

  template <class T>
  [[nodiscard]] T* begin() const {
    return static_cast<T*>(start_);
  }
  template <class T>
  [[nodiscard]] T* end() const {
    return begin<T>() + bytes_ / sizeof(T);
  }
  static bool is_available(std::size_t bytes);
  static void prefer_huge_pages(void* start, std::size_t bytes);
  // Hands the whole pages between the two addresses back to the system.
  static void release(void* from, void* to);

 private:
  void* start_;
  std::size_t bytes_;
};

// One bit for each cell of some stack.
class Bitmap {
 public:
  explicit Bitmap(std::size_t bits) : region_(bits / 8 + 16) {}

  [[nodiscard]] std::uint64_t* words() const { return region_.begin<std::uint64_t>(); }
  [[nodiscard]] bool test(std::size_t bit) const { return (words()[bit / 64] & mask(bit)) != 0; }
  void set(std::size_t bit) { words()[bit / 64] |= mask(bit); }
  void reset(std::size_t bit) { words()[bit / 64] &= ~mask(bit); }

 private:
  static std::uint64_t mask(std::size_t bit) { return std::uint64_t{1} << bit % 64; }

  Region region_;
};

// Counts what a program keeps off the stacks: atoms, clauses, collected answers, tables.
class Budget {
 public:
  explicit Budget(std::size_t bytes) : limit(bytes) {}

  // Raises resource_error(program_space), and counts nothing, if the bytes do not fit.
  void charge(std::size_t bytes) {
    require(bytes);
    used += bytes;
  }
  void require(std::size_t bytes) const {
    if (bytes > limit || used > limit - bytes) refuse();
  }
  void refund(std::size_t bytes) { used -= bytes; }

  // Lifts the limit for as long as it lives, for work that must not fail when the budget is spent.
  class Waiver {
   public:
    explicit Waiver(Budget& budget)
        : budget_(budget), limit_(std::exchange(budget.limit, SIZE_MAX)) {}
    Waiver(const Waiver&) = delete;
    Waiver& operator=(const Waiver&) = delete;
    ~Waiver() { budget_.limit = limit_; }

   private:
    Budget& budget_;
    std::size_t limit_;
  };

  std::size_t limit;
  std::size_t used = 0;

 private:
  [[noreturn]] static void refuse();
};

}  // namespace hornet::detail
