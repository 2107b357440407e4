// grammar_rules.cpp: threads a difference list through a rule's body (ISO/IEC TS 13211-3).
//
// Terminals cost no goal where they can be matched earlier: those that open a rule go into its
// head, where indexing sees them. The list's end is never unified before a cut or a side effect,
// so that a call with its last argument bound behaves like one followed by a unification.
#include "syntax/grammar_rules.hpp"

#include <vector>

#include "syntax/text_terms.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

bool is_terminals(Term term) {
  return term == atom::nil || term.is_list_cell() || term.is_string();
}

// The terminals, in front of `rest`.
Term prepend(Heap& heap, Term terminals, Term rest) {
  return terminals.is_string() ? make_text(heap, TextKind::codes, terminals.bytes(), rest)
                               : heap.list(list_items(terminals), rest);
}

Term extend(Heap& heap, Term nonterminal, Term before, Term after) {
  if (!nonterminal.is_callable()) throw expected("callable", nonterminal);
  std::vector<Term> arguments;
  if (nonterminal.is_compound()) {
    arguments.assign(nonterminal.args().begin(), nonterminal.args().end());
  }
  arguments.insert(arguments.end(), {before, after});
  return heap.compound(nonterminal.name(), arguments);
}

Term extend_head(Heap& heap, Term head, Term before, Term after) {
  std::optional<Term> module;
  for (; head.is(atom::colon, 2); head = head.arg(1)) module = head.arg(0);
  if (is_terminals(head) || head == atom::cut || head.is(atom::comma, 2) ||
      head.is(atom::semicolon, 2) || head.is(atom::arrow, 2) || head.is(atom::curly, 1)) {
    throw permission_error("define", "dcg_nonterminal", head);
  }
  const Term extended = extend(heap, head, before, after);
  return module ? heap.compound(atom::colon, {*module, extended}) : extended;
}

class BodyTranslator {
 public:
  explicit BodyTranslator(Heap& heap) : heap_(heap) {}

  Term translate(Term body, Term before, Term after) {
    const Term result = part(body, before, after);
    while (!parts_.empty()) {
      const Part next = parts_.back();
      parts_.pop_back();
      *next.goal.cell() = goal_for(next.body.deref(), next.before, next.after);
    }
    return result.deref();
  }

 private:
  struct Part {
    Term body;
    Term before;
    Term after;
    Term goal;  // a new variable, to be bound to the translation
  };

  Term part(Term body, Term before, Term after) {
    return parts_.emplace_back(Part{body, before, after, heap_.variable()}).goal;
  }
  Term equal(Term left, Term right) { return heap_.compound(atom::equals, {left, right}); }
  Term then_nothing(Term goal, Term before, Term after) {
    return heap_.compound(atom::comma, {goal, equal(after, before)});
  }
  // Whether it is a goal that leaves the list alone.
  static bool is_plain_goal(Term body) { return body == atom::cut || body.is(atom::curly, 1); }
  static Term plain_goal(Term body) { return body == atom::cut ? body : body.arg(0); }

  Term goal_for(Term body, Term before, Term after) {
    if (body.is_variable()) return heap_.compound("phrase", {body, before, after});
    if (is_terminals(body)) return equal(before, prepend(heap_, body, after));
    if (body == atom::curly) return equal(before, after);
    if (is_plain_goal(body)) return then_nothing(plain_goal(body), before, after);
    if (body.is(atom::comma, 2) && is_plain_goal(body.arg(0))) {
      return heap_.compound(atom::comma,
                            {plain_goal(body.arg(0)), part(body.arg(1), before, after)});
    }
    if (body.is(atom::comma, 2) || body.is(atom::arrow, 2) || body.is(atom::soft_arrow, 2)) {
      const Term middle = heap_.variable();
      return heap_.compound(body.name(),
                            {part(body.arg(0), before, middle), part(body.arg(1), middle, after)});
    }
    if (body.is(atom::semicolon, 2) || body.is(atom::bar, 2)) {
      return heap_.compound(atom::semicolon,
                            {part(body.arg(0), before, after), part(body.arg(1), before, after)});
    }
    if (body.is(atom::negation, 1)) {
      const Term attempt = part(body.arg(0), before, heap_.variable());
      return then_nothing(heap_.compound(atom::negation, {attempt}), before, after);
    }
    if (body.is(atom::colon, 2)) {
      return heap_.compound(atom::colon, {body.arg(0), part(body.arg(1), before, after)});
    }
    return extend(heap_, body, before, after);
  }

  Heap& heap_;
  std::vector<Part> parts_;
};

}  // namespace

Term translate_grammar_body(Heap& heap, Term body, Term before, Term after) {
  return BodyTranslator(heap).translate(body, before, after);
}

Term translate_grammar_rule(Heap& heap, Term rule) {
  if (is_cyclic(heap, rule)) throw type_error("acyclic_term", rule);
  Term head = rule.arg(0);
  Term body = rule.arg(1);
  const bool has_pushback = head.is(atom::comma, 2);

  const Term after = heap.variable();
  const Term body_end = has_pushback ? heap.variable() : after;
  const Term body_start = heap.variable();
  Term before = body_start;
  if (body.is(atom::comma, 2) && is_terminals(body.arg(0))) {
    before = prepend(heap, body.arg(0), body_start);
    body = body.arg(1);
  } else if (is_terminals(body) && !has_pushback) {
    return extend_head(heap, head, prepend(heap, body, after), after);
  }

  Term goal = translate_grammar_body(heap, body, body_start, body_end);
  if (has_pushback) {
    const Term pushed = head.arg(1);
    if (!is_terminals(pushed)) throw expected("list", pushed);
    const Term push = heap.compound(atom::equals, {after, prepend(heap, pushed, body_end)});
    goal = heap.compound(atom::comma, {goal, push});
    head = head.arg(0);
  }
  return heap.compound(atom::neck, {extend_head(heap, head, before, after), goal});
}

}  // namespace hornet::detail
