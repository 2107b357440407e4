// comparison.cpp: predicates that relate two terms and bind neither, ISO 8.2.4 and 8.4.
#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/compare.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"
#include "unify/trail.hpp"

namespace hornet::detail {
namespace {

int order(Args args) { return compare(args.heap(), args[0], args[1]); }

// ==(@A, @B): A and B are the same term, with the same variables.
bool is_identical(Args args) { return identical(args.heap(), args[0], args[1]); }

// compare(?Order, @A, @B): Order is <, = or >, by the standard order of terms: variables, numbers,
// strings, atoms, then compounds by arity, name and arguments.
bool compare_terms(Args args) {
  if (!args[0].is_variable()) {
    const Atom given = args.atom(0);
    if (given != atom::less && given != atom::equals && given != atom::greater) {
      throw domain_error("order", given);
    }
  }
  const int sign = compare(args.heap(), args[1], args[2]);
  if (sign == 0) return args.unify(0, atom::equals);
  return args.unify(0, sign < 0 ? atom::less : atom::greater);
}

// =@=(@A, @B): A and B are variants: the same term but for the names of their variables.
bool is_variant(Args args) { return variant(args.heap(), args[0], args[1]); }

// ?=(@A, @B): no later binding can change whether A == B: they are identical, or do not unify.
bool decided(Args args) { return is_identical(args) || !args.can_unify(args[0], args[1]); }

// same_term(@A, @B): A and B are equal constants, or the very same variable or compound in memory.
bool same_term(Args args) { return args[0] == args[1] || equal_boxes(args[0], args[1]); }

// subsumes_term(@General, @Specific): the two unify without binding any variable of Specific.
bool subsumes_term(Args args) {
  TemporaryBindings bindings;
  std::uint64_t frozen = 0;
  for (const Term variable : term_variables(args.heap(), args[1])) {
    bindings.bind(variable, Term::header(HeaderKind::marker, ++frozen));
  }
  return walk_pairs(args.heap(), args[0], args[1], [&](Term general, Term specific) {
    if (!general.is_variable()) return equal_boxes(general, specific);
    bindings.bind(general, specific);
    return true;
  });
}

// unifiable(@A, @B, -Bindings): Bindings lists the Var = Value that A = B would make, last first.
bool unifiable(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> bindings;
  {
    const Trial trial(heap, args.trail());
    if (!args.unify(0, args[1])) return false;
    args.trail().for_each_binding(trial.mark(), [&](Term variable) {
      bindings.push_back(heap.compound(atom::equals, {variable, *variable.cell()}));
    });
  }
  return args.unify(2, heap.list(bindings));
}

}  // namespace

void define_comparison_builtins(Machine& machine) {
  define_builtins(machine,
                  {
                      {"==", 2, is_identical},
                      // \==(@A, @B): A and B are not the same term.
                      {"\\==", 2, [](Args args) { return !is_identical(args); }},
                      // @<(@A, @B): A comes before B in the standard order of terms.
                      {"@<", 2, [](Args args) { return order(args) < 0; }},
                      // @>(@A, @B): A comes after B in the standard order of terms.
                      {"@>", 2, [](Args args) { return order(args) > 0; }},
                      // @=<(@A, @B): A does not come after B in the standard order of terms.
                      {"@=<", 2, [](Args args) { return order(args) <= 0; }},
                      // @>=(@A, @B): A does not come before B in the standard order of terms.
                      {"@>=", 2, [](Args args) { return order(args) >= 0; }},
                      {"compare", 3, compare_terms},
                      {"=@=", 2, is_variant},
                      // \=@=(@A, @B): A and B are not variants.
                      {"\\=@=", 2, [](Args args) { return !is_variant(args); }},
                      {"?=", 2, decided},
                      {"same_term", 2, same_term},
                      {"subsumes_term", 2, subsumes_term},
                      {"unifiable", 3, unifiable},
                  });
}

}  // namespace hornet::detail
