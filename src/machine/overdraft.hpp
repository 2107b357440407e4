// overdraft.hpp: a little program space beyond the limit, lent once the limit has been hit.
//
// Without it a program that has filled its space could neither report the error nor clean up, as
// both take some. The limit goes back to what it was when the program is well below it again.
#pragma once

#include <utility>

#include "term/memory.hpp"

namespace hornet::detail {

class Overdraft {
 public:
  void lend(Budget& budget) {
    if (lent_ == most || budget.used + step <= budget.limit) return;
    lent_ += step;
    budget.limit += step;
  }

  void settle(Budget& budget) {
    if (budget.used + lent_ + step <= budget.limit) budget.limit -= std::exchange(lent_, 0);
  }

 private:
  static constexpr std::size_t step = std::size_t{1} << 20;
  static constexpr std::size_t most = 8 * step;

  std::size_t lent_ = 0;
};

}  // namespace hornet::detail
