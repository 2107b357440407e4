// hashing.cpp: hashes of terms. They depend on content alone, not on sharing or on the run.
#include <functional>

#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// Never 0, so that it can serve as a node's mark.
std::uint32_t mix(std::uint64_t hash, std::uint64_t more) {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  const std::uint64_t product = (hash * golden_ratio ^ more ^ more >> 32) * golden_ratio;
  return static_cast<std::uint32_t>(product >> 33) + 1;
}

std::uint32_t hash_symbol(const Heap& heap, Term node) {
  const std::hash<std::string_view> hash_text;
  if (node.is_callable()) return mix(node.arity(), hash_text(heap.text(node.name())));
  return node.is_box() ? mix(node.address()->bits(), hash_text(node.bytes())) : mix(1, node.bits());
}

// The term is ground. Equal cyclic terms may be laid out differently, so only their symbol counts.
Term hash_term(Heap& heap, Term term) {
  constexpr std::uint32_t range = 1 << 24;
  struct Visit {
    Term node;
    std::size_t next;
    std::uint32_t hash;
  };
  std::uint32_t hash = hash_symbol(heap, term);
  WorkStack<Visit> path;
  if (term.is_compound() && !is_cyclic(heap, term)) path.push({term, 0, hash});
  NodeMarks::Scope hashes(heap.marks);
  while (!path.empty()) {
    Visit& visit = path.top();
    if (visit.next == visit.node.arity()) {
      hash = visit.hash;
      hashes.set(path.pop().node, hash);
      continue;
    }
    const Term child = visit.node.arg(visit.next);
    if (child.is_compound() && hashes.get(child) == 0) {
      path.push({child, 0, hash_symbol(heap, child)});
      continue;
    }
    visit.hash =
        mix(visit.hash, child.is_compound() ? hashes.get(child) : hash_symbol(heap, child));
    ++visit.next;
  }
  return Term::small(hash % range);
}

// term_hash(@Term, -Hash): Hash is a 24-bit integer for a ground Term, and else stays unbound.
bool term_hash(Args args) {
  return !is_ground(args.heap(), args[0]) || args.unify(1, hash_term(args.heap(), args[0]));
}

// variant_hash(@Term, -Hash): Hash is a 24-bit integer that all variants of Term have in common.
bool variant_hash(Args args) {
  TemporaryBindings numbered;
  std::uint64_t count = 0;
  for (const Term variable : term_variables(args.heap(), args[0])) {
    numbered.bind(variable, Term::header(HeaderKind::marker, ++count));
  }
  const Term hash = hash_term(args.heap(), args[0]);
  numbered.undo();
  return args.unify(1, hash);
}

}  // namespace

void define_hashing_builtins(Machine& machine) {
  define_builtins(machine, {{"term_hash", 2, term_hash}, {"variant_hash", 2, variant_hash}});
}

}  // namespace hornet::detail
