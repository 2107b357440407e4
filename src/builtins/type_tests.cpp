// type_tests.cpp: the predicates that ask what kind of term they are given, ISO 8.3.
#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// blob(@Term, ?Type): Term is an atom. Type is `reserved_symbol` for [], and otherwise `text`.
bool blob(Args args) {
  return args[0].is_atom() &&
         args.unify(1, args.heap().atom(args[0] == atom::nil ? "reserved_symbol" : "text"));
}

// ground(@Term): Term holds no unbound variable.
bool ground(Args args) { return args[0].is_atomic() || is_ground(args.heap(), args[0]); }

}  // namespace

void define_type_test_builtins(Machine& machine) {
  define_builtins(
      machine, {
                   // var(@Term): Term is an unbound variable.
                   {"var", 1, [](Args args) { return args[0].is_variable(); }},
                   // nonvar(@Term): Term is not an unbound variable.
                   {"nonvar", 1, [](Args args) { return !args[0].is_variable(); }},
                   // atom(@Term): Term is an atom.
                   {"atom", 1, [](Args args) { return args[0].is_atom(); }},
                   // number(@Term): Term is an integer or a float.
                   {"number", 1, [](Args args) { return args[0].is_number(); }},
                   // integer(@Term): Term is an integer, of any size.
                   {"integer", 1, [](Args args) { return args[0].is_integer(); }},
                   // float(@Term): Term is a floating-point number.
                   {"float", 1, [](Args args) { return args[0].is_float(); }},
                   // rational(@Term): Term is a rational number. The only ones are the integers.
                   {"rational", 1, [](Args args) { return args[0].is_integer(); }},
                   // string(@Term): Term is a string.
                   {"string", 1, [](Args args) { return args[0].is_string(); }},
                   // atomic(@Term): Term is an atom, a number or a string.
                   {"atomic", 1, [](Args args) { return args[0].is_atomic(); }},
                   // compound(@Term): Term has arguments.
                   {"compound", 1, [](Args args) { return args[0].is_compound(); }},
                   // callable(@Term): Term is an atom or a compound.
                   {"callable", 1, [](Args args) { return args[0].is_callable(); }},
                   {"blob", 2, blob},
                   // is_list(@Term): Term is a list that ends in [].
                   {"is_list", 1, [](Args args) { return skip_list(args[0]).tail == atom::nil; }},
                   {"ground", 1, ground},
                   // cyclic_term(@Term): some part of Term contains itself.
                   {"cyclic_term", 1, [](Args args) { return is_cyclic(args.heap(), args[0]); }},
                   // acyclic_term(@Term): Term is a finite tree.
                   {"acyclic_term", 1, [](Args args) { return !is_cyclic(args.heap(), args[0]); }},
               });
}

}  // namespace hornet::detail
