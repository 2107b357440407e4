// liveness.hpp: which registers and slots hold a value that the code from some address on reads.
//
// The collector and woken goals need this. It is worked out from the instructions when first asked
// for, so the compiler emits no maps, and code that never meets either pays nothing.
#pragma once

#include <unordered_map>
#include <vector>

#include "compile/instruction.hpp"

namespace hornet::detail {

struct Liveness {
  std::vector<Word> registers;  // ascending, like the slots
  std::vector<Word> slots;
  std::vector<Word> level_slots;  // those among the slots that a cut reads
  Word slots_used = 0;            // read or written
  bool has_frame = false;         // the clause has allocated its frame by this point
  bool negated = false;           // one of those cuts is followed by failure, as in \+
};

Liveness analyse_liveness(const Word* start);

class LivenessCache {
 public:
  const Liveness& at(const Word* address) {
    Recent& recent = recent_[reinterpret_cast<std::uintptr_t>(address) / 4 % recent_.size()];
    if (recent.address != address) recent = {address, &find(address)};
    return *recent.liveness;
  }
  // When code has been freed.
  void clear();

 private:
  struct Recent {
    const Word* address = nullptr;
    const Liveness* liveness = nullptr;
  };

  const Liveness& find(const Word* address);

  std::array<Recent, 64> recent_{};
  std::unordered_map<const Word*, Liveness> known_;
};

}  // namespace hornet::detail
