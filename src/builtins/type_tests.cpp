// type_tests.cpp: the predicates that ask what kind of term they are given, ISO 8.3.
#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// var(@Term): Term is an unbound variable.
bool var(Args args) { return args[0].is_variable(); }

// nonvar(@Term): Term is not an unbound variable.
bool nonvar(Args args) { return !args[0].is_variable(); }

// atom(@Term): Term is an atom.
bool is_atom(Args args) { return args[0].is_atom(); }

// number(@Term): Term is an integer or a float.
bool number(Args args) { return args[0].is_number(); }

// integer(@Term): Term is an integer, of any size.
bool integer(Args args) { return args[0].is_integer(); }

// float(@Term): Term is a floating-point number.
bool is_float(Args args) { return args[0].is_float(); }

// rational(@Term): Term is a rational number. The only ones are the integers.
bool rational(Args args) { return args[0].is_integer(); }

// string(@Term): Term is a string.
bool is_string(Args args) { return args[0].is_string(); }

// atomic(@Term): Term is an atom, a number or a string.
bool atomic(Args args) { return args[0].is_atomic(); }

// compound(@Term): Term has arguments.
bool compound(Args args) { return args[0].is_compound(); }

// callable(@Term): Term is an atom or a compound.
bool callable(Args args) { return args[0].is_callable(); }

// blob(@Term, ?Type): Term is an atom. Type is `reserved_symbol` for [], and otherwise `text`.
bool blob(Args args) {
  return args[0].is_atom() &&
         args.unify(1, args.heap().atom(args[0] == atom::nil ? "reserved_symbol" : "text"));
}

// is_list(@Term): Term is a list that ends in [].
bool is_list(Args args) { return skip_list(args[0]).tail == atom::nil; }

// ground(@Term): Term holds no unbound variable.
bool ground(Args args) { return args[0].is_atomic() || is_ground(args.heap(), args[0]); }

// cyclic_term(@Term): some part of Term contains itself.
bool cyclic_term(Args args) { return is_cyclic(args.heap(), args[0]); }

// acyclic_term(@Term): Term is a finite tree.
bool acyclic_term(Args args) { return !cyclic_term(args); }

}  // namespace

void define_type_test_builtins(Machine& machine) {
  define_builtins(machine, {{"var", 1, var},
                            {"nonvar", 1, nonvar},
                            {"atom", 1, is_atom},
                            {"number", 1, number},
                            {"integer", 1, integer},
                            {"float", 1, is_float},
                            {"rational", 1, rational},
                            {"string", 1, is_string},
                            {"atomic", 1, atomic},
                            {"compound", 1, compound},
                            {"callable", 1, callable},
                            {"blob", 2, blob},
                            {"is_list", 1, is_list},
                            {"ground", 1, ground},
                            {"cyclic_term", 1, cyclic_term},
                            {"acyclic_term", 1, acyclic_term}});
}

}  // namespace hornet::detail
