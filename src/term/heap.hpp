// heap.hpp: where terms are built.
//
// The heap grows upwards from the start of one range, and the machine's stack downwards from its
// end. Terms move only between goals, so a built-in may hold them in C++ variables until it
// returns. Invariant: every cell below `top` holds a term or belongs to a box; fill what you
// allocate.
#pragma once

#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "term/atom_table.hpp"
#include "term/error.hpp"
#include "term/memory.hpp"
#include "term/node_marks.hpp"
#include "term/term.hpp"

namespace hornet::detail {

class Heap {
 public:
  static constexpr std::size_t default_limit = std::size_t{1} << 30;
  static constexpr std::size_t max_limit = std::size_t{30} << 30;  // places are 32-bit numbers
  // Cells past the limit: bytecode may build this much between two checks, and errors need room.
  static constexpr std::size_t slack = std::size_t{1} << 20;

  explicit Heap(std::size_t limit_bytes = default_limit);

  [[nodiscard]] Term* base() const { return region_.begin<Term>(); }
  [[nodiscard]] Term* end() const { return region_.end<Term>(); }
  [[nodiscard]] std::size_t capacity() const { return end() - base(); }

  // Raises resource_error(stack_overflow) unless so many cells are free.
  void require(std::size_t cells) const {
    if (cells > max_limit || ceiling - top < static_cast<std::ptrdiff_t>(cells)) overflow();
  }
  Term* allocate(std::size_t cells) {
    require(cells);
    top += cells;
    return top - cells;
  }

  Atom atom(std::string_view text) { return atoms.intern(text); }
  [[nodiscard]] std::string_view text(Atom name) const { return atoms.text(name); }

  Term variable() {
    Term* cell = allocate(1);
    return *cell = Term::reference(cell);
  }
  Term attributed_variable(Term attributes);
  Term integer(std::int64_t value) {
    return Term::fits_small(value) ? Term::small(value) : big(value);
  }
  Term real(double value);
  Term string(std::string_view text) { return box(BoxKind::string, text); }
  Term box(BoxKind kind, std::string_view bytes);

  // With fresh variables for arguments. Here and below, '.'/2 is a list cell and arity 0 an atom.
  Term compound(Functor functor);
  Term compound(Atom name, std::span<const Term> arguments);
  Term compound(Atom name, std::initializer_list<Term> arguments) {
    return compound(name, std::span(arguments.begin(), arguments.size()));
  }
  Term compound(std::string_view name, std::initializer_list<Term> arguments) {
    return compound(atom(name), arguments);
  }
  Term cons(Term head, Term tail) {
    Term* cells = allocate(2);
    cells[0] = head;
    cells[1] = tail;
    return Term::pointer(Tag::list, cells);
  }
  Term list(std::span<const Term> items, Term tail = atom::nil);
  Term indicator(Functor functor);  // Name/Arity

 private:
  Region region_;

 public:
  Term* top;
  Term* ceiling;         // the machine lowers this as its stack grows
  Term* attributed_top;  // no attributed variable lies at or above this
  std::size_t limit;     // in bytes, for the heap, the stack and the trail together
  bool iso = false;      // the flag `iso`: the standard wins where SWI-Prolog differs
  struct {
    std::optional<std::uint64_t> random_state;  // seeded on first use
    // The flags float_overflow, float_zero_div and float_undefined: inf or nan, and no error.
    bool allow_overflow = false;
    bool allow_zero_division = false;
    bool allow_undefined = false;
  } arithmetic;
  Budget budget;
  AtomTable atoms;
  NodeMarks marks;

  // A link in the ring of all StoredTerms, which is how the atom collector finds them.
  struct Ring {
    Ring* previous = this;
    Ring* next = this;
  } stored;

 private:
  [[noreturn]] static void overflow();
  Term big(std::int64_t value);
  Term open(Functor functor);
};

}  // namespace hornet::detail
