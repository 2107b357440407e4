// stack.hpp: frames and choice points.
//
// Both lie on one stack that grows downwards, so the newer of two has the lower address, and the
// stack ends at the newer of the current frame and the newest choice point. Neither holds an
// unbound variable, only references to the heap. Which slots are live follows from the code that
// will run next; see compile/liveness.hpp.
#pragma once

#include "compile/instruction.hpp"

namespace hornet::detail {

struct Frame {
  Frame* previous;
  const Word* continuation;  // runs in `previous`

  Term* slots() { return reinterpret_cast<Term*>(this + 1); }
};

struct ChoicePoint {
  const Word* alternative;
  ChoicePoint* previous;
  Frame* frame;
  const Word* continuation;
  Term* heap_top;
  Term* trail_top;
  std::size_t count;  // of saved registers

  Term* saved() { return reinterpret_cast<Term*>(this + 1); }
};

inline Term* stack_top(Frame* frame, ChoicePoint* choice) {
  Term* const one = reinterpret_cast<Term*>(frame);
  Term* const other = reinterpret_cast<Term*>(choice);
  return one < other ? one : other;
}

// Room for a frame or a choice point, with so many cells after it.
template <class T>
T* push_below(Term* top, std::size_t cells) {
  return reinterpret_cast<T*>(top - cells) - 1;
}

// For the few cells of a call, a loop beats memmove.
inline void copy_cells(const Term* from, std::size_t count, Term* to) {
  for (std::size_t at = 0; at < count; ++at) to[at] = from[at];
}

// An address as a small integer, which the collector passes over.
inline Term disguise(const void* address) {
  return Term::small(reinterpret_cast<std::intptr_t>(address));
}

template <class T>
T* reveal(Term disguised) {
  return std::bit_cast<T*>(disguised.small_value());
}

}  // namespace hornet::detail
