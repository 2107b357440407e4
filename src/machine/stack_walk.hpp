// stack_walk.hpp: finds all that the stack keeps alive.
//
// Frames form a tree, as each choice point has its own line of parents. One frame may be reached
// with several continuations, each with its own live slots; its parent is reached only once.
#pragma once

#include "compile/fusion.hpp"
#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

class StackWalk {
 public:
  explicit StackWalk(Machine& machine) : machine_(machine), seen_(machine.collector.seen_roots) {}
  StackWalk(const StackWalk&) = delete;
  StackWalk& operator=(const StackWalk&) = delete;
  ~StackWalk() { std::fill(first_word(), end_word(), 0); }

  // Shows `visit` each frame, with the code that will go on in it.
  template <class Visit>
  void frames(Visit visit) {
    const auto climb = [&](Frame* frame, const Word* code) {
      for (; frame != nullptr; code = frame->continuation, frame = frame->previous) {
        visit(*frame, code);
        if (!first_sight(reinterpret_cast<Term*>(frame))) break;
      }
    };
    climb(machine_.frame, machine_.continuation);
    for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
      // A soft cut has left nothing to go on with, and so nothing that describes the frame.
      if (choice->alternative == fixed::discard) continue;
      const bool own_frame =
          is_branch(*choice) && machine_.liveness.at(choice->alternative).has_frame;
      climb(choice->frame, own_frame ? choice->alternative : choice->continuation);
    }
  }

  // Shows `visit` each live cell of a frame or a choice point, once.
  template <class Visit>
  void cells(Visit visit) {
    const auto show = [&](Term* cell) {
      if (first_sight(cell)) visit(*cell);
    };
    frames([&](Frame& frame, const Word* code) {
      if (code == fixed::end_detour) {
        const std::size_t count = frame.slots()[2].small_value();
        for (std::size_t at = 0; at < count; ++at) show(frame.slots() + fixed::detour_slots + at);
      } else {
        for (const Word slot : machine_.liveness.at(code).slots) show(frame.slots() + slot);
      }
    });
    for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
      if (is_branch(*choice)) {
        for (const Word index : machine_.liveness.at(choice->alternative).registers)
          show(choice->saved() + index);
      } else if (choice->alternative != fixed::discard) {
        for (Term& cell : std::span(choice->saved(), choice->count)) show(&cell);
      }
    }
  }

  // Those cells again, and the frames' links to their parents, which point at no heap cell.
  template <class Visit>
  void again(Visit visit) {
    for (const std::uint64_t* word = first_word(); word != end_word(); ++word) {
      Term* cells = machine_.heap.base() + (word - seen_.words()) * 64;
      for (std::uint64_t bits = *word; bits != 0; bits &= bits - 1)
        visit(cells[std::countr_zero(bits)]);
    }
  }

 private:
  static bool is_branch(const ChoicePoint& choice) {
    return plain_op(choice.alternative) == Op::trust_else;
  }

  bool first_sight(const Term* cell) {
    const std::size_t place = cell - machine_.heap.base();
    if (seen_.test(place)) return false;
    seen_.set(place);
    return true;
  }
  [[nodiscard]] std::uint64_t* first_word() const {
    return seen_.words() + (machine_.top() - machine_.heap.base()) / 64;
  }
  [[nodiscard]] std::uint64_t* end_word() const {
    return seen_.words() + machine_.heap.capacity() / 64 + 1;
  }

  Machine& machine_;
  Bitmap& seen_;
};

}  // namespace hornet::detail
