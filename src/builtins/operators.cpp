// operators.cpp: the predicates that change how text is read, ISO 8.14.3 to 8.14.6.
#include "builtins/registry.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/text.hpp"
#include "database/database.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// ISO 6.3.4.3, with the second corrigendum.
void check_declaration(const Heap& heap, Atom name, Operator wanted, const OperatorRoles& present) {
  if (name == atom::comma) throw permission_error("modify", "operator", name);
  const Fixity fixity = wanted.fixity();
  const bool misuses_bar =
      name == atom::bar &&
      (fixity != Fixity::infix || (wanted && wanted.priority <= argument_priority + 1));
  const bool is_ambiguous =
      (fixity == Fixity::infix && present.postfix) || (fixity == Fixity::postfix && present.infix);
  if (misuses_bar || name == atom::nil || name == atom::curly ||
      (heap.iso && wanted && is_ambiguous)) {
    throw permission_error("create", "operator", name);
  }
}

// op(+Priority, +Type, +Names): makes an atom, or each of a list, an operator in the calling
// module. Type is xfx, xfy, yfx, fy, fx, xf or yf. Priority 0 removes the operator.
bool op(Args args) {
  auto& syntax = args.service<SyntaxState>();
  const Heap& heap = args.heap();
  const Qualified all = strip_module(syntax.reading_module(args.module()), args[2]);
  const Term priority = args.bound(0);
  const Term type = args.bound(1);
  const bool is_one = all.term.is_atom() && all.term != atom::nil;
  std::vector<Qualified> targets;
  for (const Term name : is_one ? std::vector{all.term} : list_items(all.term)) {
    targets.push_back(strip_module(all.module, name));
    to_atom(targets.back().term);
  }
  if (!priority.is_integer()) throw type_error("integer", priority);
  const std::optional<OperatorType> known_type = operator_type(heap.text(to_atom(type)));
  if (!is_priority(priority)) throw domain_error("operator_priority", priority);
  if (!known_type) throw domain_error("operator_specifier", type);

  const Operator wanted{static_cast<int>(priority.small_value()), *known_type};
  for (const auto& [owner, name] : targets) {
    check_declaration(heap, name.atom(), wanted, syntax.operators.find(owner, name.atom()));
  }
  for (const auto& [owner, name] : targets) syntax.operators.define(owner, name.atom(), wanted);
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

// '$convert_character'(+From, +To): the reader's share of char_conversion/2.
bool convert_character(Args args) {
  const char32_t from = to_character(args.heap(), args[0]);
  const char32_t to = to_character(args.heap(), args[1]);
  CharacterMap& conversions = args.service<SyntaxState>().conversions;
  conversions[from] = to;
  if (from == to) conversions.erase(from);
  return true;
}

}  // namespace

void define_operator_builtins(Machine& machine) {
  define_builtins(machine, {{"op", 3, op},
                            {"current_op", 3, current_op, Determinism::nondet},
                            {"$convert_character", 2, convert_character}});
}

}  // namespace hornet::detail
