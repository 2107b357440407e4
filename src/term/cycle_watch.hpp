// cycle_watch.hpp: notices that a chain of terms, each leading to the next, has closed a cycle.
//
// Brent's method: a cycle comes back to the term that was kept at the last power of two.
#pragma once

#include "term/term.hpp"

namespace hornet::detail {

class CycleWatch {
 public:
  explicit CycleWatch(Term start) : landmark_(start) {}

  // Takes a step to this term.
  [[nodiscard]] bool returns_to(Term next) {
    ++steps_;
    if (next == landmark_) return true;
    // std::has_single_bit() would be a library call on plain x86-64.
    if ((steps_ & (steps_ - 1)) == 0) landmark_ = next;
    return false;
  }
  [[nodiscard]] std::size_t steps() const { return steps_; }

 private:
  Term landmark_;
  std::size_t steps_ = 0;
};

}  // namespace hornet::detail
