#include "term/heap.hpp"

#include <algorithm>
#include <cstring>

#include "term/text_summary.hpp"

namespace hornet::detail {
namespace {

template <class T>
std::string_view bytes_of(const T& value) {
  return {reinterpret_cast<const char*>(&value), sizeof value};
}

// Atoms and clauses get this much room however small the stacks are.
constexpr std::size_t least_budget = std::size_t{16} << 20;

// Where addresses are plentiful, room for a program to raise its limit. Under `ulimit -v`, no more
// than the limit, and less if the trail, the marks and the budget would not fit beside it.
std::size_t reservation(std::size_t limit) {
  constexpr std::size_t generous = std::size_t{8} << 30;
  constexpr std::size_t page = 1 << 16;
  const auto fits = [](std::size_t bytes) { return Region::is_available(bytes / 2 * 7); };
  std::size_t bytes = std::min(limit, Heap::max_limit);
  if (bytes == Heap::default_limit && fits(generous)) bytes = generous;
  while (bytes > least_budget && !fits(bytes)) bytes /= 2;
  return (bytes / page + 1) * page + Heap::slack * sizeof(Term);
}

}  // namespace

Heap::Heap(std::size_t limit_bytes)
    : region_(reservation(limit_bytes)),
      top(base()),
      ceiling(std::min(end() - slack, base() + std::min(limit_bytes, max_limit) / sizeof(Term))),
      attributed_top(base()),
      limit((ceiling - base()) * sizeof(Term)),
      budget(std::max(limit, least_budget)),
      atoms(budget),
      marks(base(), capacity()) {
  *top++ = atom::nil;  // so that every variable has a cell before it, and no node has place 0
}

void Heap::overflow() { throw resource_error("stack_overflow"); }

Term Heap::attributed_variable(Term attributes) {
  Term* cells = allocate(3);
  cells[0] = attributed_marker;
  cells[1] = Term::reference(cells + 1);
  cells[2] = attributes;
  attributed_top = top;
  return cells[1];
}

Term Heap::big(std::int64_t value) {
  const auto bits = static_cast<std::uint64_t>(value);
  const std::uint64_t magnitude = value < 0 ? -bits : bits;
  return box(value < 0 ? BoxKind::negative_integer : BoxKind::positive_integer,
             bytes_of(magnitude));
}

Term Heap::real(double value) {
  const std::optional<Term> small = Term::small_real(value);
  return small ? *small : box(BoxKind::real, bytes_of(value));
}

Term Heap::box(BoxKind kind, std::string_view bytes) {
  const Term header =
      Term::header(HeaderKind::box, bytes.size() << 2 | static_cast<std::size_t>(kind));
  const std::size_t size = header.box_cells();
  Term* cells = allocate(size);
  cells[size - 2] = Term::from_bits(0);  // padding is zero, so equal boxes have equal cells
  cells[size - 1] = kind == BoxKind::string ? summarize_text(bytes) : atom::nil;
  cells[0] = header;
  if (!bytes.empty()) std::memcpy(cells + 1, bytes.data(), bytes.size());
  return Term::pointer(Tag::box, cells);
}

Term Heap::open(Functor functor) {
  if (functor == list_functor) return Term::pointer(Tag::list, allocate(2));
  Term* cells = allocate(functor.arity() + 1);
  cells[0] = Term::header(functor);
  return Term::pointer(Tag::structure, cells);
}

Term Heap::compound(Functor functor) {
  if (functor.arity() == 0) return functor.name();
  const Term term = open(functor);
  for (Term& cell : term.args()) cell = Term::reference(&cell);
  return term;
}

Term Heap::compound(Atom name, std::span<const Term> arguments) {
  if (arguments.empty()) return name;
  if (arguments.size() > max_arity) throw representation_error("max_arity");
  const Term term = open({name, arguments.size()});
  std::copy(arguments.begin(), arguments.end(), term.args().begin());
  return term;
}

Term Heap::list(std::span<const Term> items, Term tail) {
  if (items.empty()) return tail;
  Term* const first = allocate(2 * items.size());
  Term* cell = first;
  for (const Term item : items) {
    cell[0] = item;
    cell[1] = Term::pointer(Tag::list, cell + 2);
    cell += 2;
  }
  cell[-1] = tail;
  return Term::pointer(Tag::list, first);
}

Term Heap::indicator(Functor functor) {
  const auto arity = static_cast<std::int64_t>(functor.arity());
  return compound(atom::slash, {functor.name(), Term::small(arity)});
}

}  // namespace hornet::detail
