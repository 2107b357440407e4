// operators.cpp: the predicates that change how text is read, ISO 8.14.3 to 8.14.6.
#include "builtins/registry.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/text.hpp"
#include "database/database.hpp"

namespace hornet::detail {
namespace {

// op(+Priority, +Type, +Names): makes an atom, or each of a list, an operator in the calling
// module. Type is xfx, xfy, yfx, fy, fx, xf or yf. Priority 0 removes the operator.
bool op(Args args) {
  auto& syntax = args.service<SyntaxState>();
  syntax.declare_operators(syntax.reading_module(args.module()), args[0], args[1], args[2]);
  return true;
}

// current_op(?Priority, ?Type, ?Name): Name is an operator of that priority and type.
bool current_op(Args args) {
  Heap& heap = args.heap();
  const auto& syntax = args.service<SyntaxState>();
  const auto [module, wanted] = strip_module(syntax.reading_module(args.module()), args[2]);
  if (!args[0].is_variable() && !is_priority(args[0])) {
    throw domain_error("operator_priority", args[0]);
  }
  if (!args[1].is_variable() && !(args[1].is_atom() && operator_type(heap.text(args[1].atom())))) {
    throw domain_error("operator_specifier", args[1]);
  }

  std::vector<Term> solutions;
  for (const Atom name :
       wanted.is_variable() ? syntax.operators.names() : std::vector{to_atom(wanted)}) {
    const OperatorRoles roles = syntax.operators.find(module, name);
    for (const Operator role : {roles.prefix, roles.infix, roles.postfix}) {
      if (!role) continue;
      const Atom type = heap.atom(operator_type_name(role.type));
      solutions.push_back(heap.compound("op", {Term::small(role.priority), type, name}));
    }
  }
  return args.unify_each(heap.compound("op", {args[0], args[1], wanted}), solutions);
}

char32_t converted_character(const Heap& heap, Term term) {
  if (term.is_variable()) throw instantiation_error();
  const std::optional<char32_t> code = try_character(heap, term);
  if (!code) throw heap.iso ? representation_error("character") : type_error("character", term);
  return *code;
}

// char_conversion(+From, +To): while the flag char_conversion is on, the reader takes the
// character From for To, except inside quotes.
bool char_conversion(Args args) {
  const char32_t from = converted_character(args.heap(), args[0]);
  const char32_t to = converted_character(args.heap(), args[1]);
  CharacterMap& conversions = args.service<SyntaxState>().conversions;
  conversions[from] = to;
  if (from == to) conversions.erase(from);
  return true;
}

// current_char_conversion(?From, ?To): the reader takes From for To. With both unbound, it lists
// the first 256 characters and all others that are converted.
bool current_char_conversion(Args args) {
  constexpr char32_t listed = 256;
  Heap& heap = args.heap();
  CharacterMap candidates = args.service<SyntaxState>().conversions;
  for (const Term given : {args[0], args[1]}) {
    if (given.is_variable()) continue;
    const char32_t code = to_character(heap, given);
    candidates.try_emplace(code, code);
  }
  if (args[0].is_variable() && args[1].is_variable()) {
    for (char32_t code = 0; code < listed; ++code) candidates.try_emplace(code, code);
  }
  std::vector<Term> solutions;
  for (const auto& [from, to] : candidates) {
    solutions.push_back(heap.cons(heap.atoms.character(from), heap.atoms.character(to)));
  }
  return args.unify_each(heap.cons(args[0], args[1]), solutions);
}

}  // namespace

void define_operator_builtins(Machine& machine) {
  define_builtins(machine,
                  {{"op", 3, op},
                   {"current_op", 3, current_op, Determinism::nondet},
                   {"char_conversion", 2, char_conversion},
                   {"current_char_conversion", 2, current_char_conversion, Determinism::nondet}});
}

}  // namespace hornet::detail
