// grammar_rules.cpp: grammar-rule translation for programs; phrase/2,3 are in Prolog.
#include "syntax/grammar_rules.hpp"

#include "builtins/registry.hpp"
#include "database/database.hpp"
#include "machine/args.hpp"

namespace hornet::detail {
namespace {

// dcg_translate_rule(+Rule, -Clause): Clause is what the grammar rule Head --> Body stands for.
bool dcg_translate_rule(Args args) {
  if (!args.bound(0).is(atom::grammar_arrow, 2)) return false;
  const Term clause = translate_grammar_rule(args.heap(), args[0]);
  if (clause.is(atom::neck, 2)) return args.unify(1, clause);
  return args.unify(1, args.heap().compound(atom::neck, {clause, atom::true_}));
}

// '$grammar_goal'(:Body, ?List, ?Rest, -Goal): the goal for phrase/3, after its checks. They look
// at the first cell alone, so that a call takes constant time.
bool grammar_goal(Args args) {
  const auto [module, body] = strip_module(args.module(), args[0]);
  if (body.is_variable()) throw instantiation_error();
  for (const Term list : {args[1], args[2]}) {
    if (!list.is_variable() && !list.is_list_cell() && list != atom::nil) {
      throw type_error("list", list);
    }
  }
  const Term goal = translate_grammar_body(args.heap(), body, args[1], args[2]);
  return args.unify(3, args.heap().compound(atom::colon, {module, goal}));
}

}  // namespace

void define_grammar_rule_builtins(Machine& machine) {
  define_builtins(
      machine, {{"dcg_translate_rule", 2, dcg_translate_rule}, {"$grammar_goal", 4, grammar_goal}});
}

}  // namespace hornet::detail
