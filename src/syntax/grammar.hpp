// grammar.hpp: the grammar of a clause (ISO 6.2 and 6.3), over the tokens of tokens.hpp.
//
// Operators change while a file loads, so here a term is only a run of operands and names, and the
// resolver gives it its shape. No rule backtracks over a token: once a bracket is open, anything
// but its contents and its end is an obstacle. reader.cpp attaches the actions.
#pragma once

#include "syntax/obstacle.hpp"
#include "syntax/tokens.hpp"

namespace hornet::detail::grammar {

struct obstacle : success {
  [[noreturn]] static bool match(Input& in) {
    throw Obstacle{Obstacle::unexpected_token, in.rest().substr(0, 0)};
  }
};

template <class Rule>
struct required : sor<Rule, obstacle> {};

// Makes the rule one function of its own. That keeps the frames of the recursion few and small.
template <class Rule>
struct outlined {
  using rule_t = outlined;
  using subs_t = type_list<Rule>;

  template <apply_mode A, rewind_mode M, template <class...> class Action,
            template <class...> class Control, class State>
  [[gnu::noinline, gnu::flatten]] static bool match(Input& in, State& state) {
    return Control<Rule>::template match<A, M, Action, Control>(in, state);
  }
};

// Conditions, which consume nothing: their actions decide.
struct operand_expected : success {};
struct after_sign : success {};
struct full_stop_optional : success {};

struct operand;

struct comma_operator : one<','> {};
struct bar_operator : one<'|'> {};
struct argument_comma : one<','> {};
struct tail_bar : one<'|'> {};

template <class... Items>
struct run : seq<outlined<layout>, star<sor<Items...>, outlined<layout>>> {};
struct term : run<comma_operator, bar_operator, operand> {};
struct argument : run<extended<bar_operator>, operand> {};
struct item : run<operand> {};

struct open_arguments : one<'('> {};
struct close_arguments : one<')'> {};
struct arguments : seq<argument, star<argument_comma, argument>, required<close_arguments>> {};

struct open_list : one<'['> {};
struct close_list : one<']'> {};
struct close_tail : one<']'> {};
struct items : seq<item, star<argument_comma, item>,
                   if_then_else<tail_bar, seq<item, required<close_tail>>, required<close_list>>> {
};

struct open_parenthesis : one<'('> {};
struct close_parenthesis : one<')'> {};
struct open_brace : one<'{'> {};
struct close_brace : one<'}'> {};

struct empty_list : seq<one<'['>, outlined<layout>, one<']'>> {};
struct empty_braces : seq<one<'{'>, outlined<layout>, one<'}'>> {};
struct name : sor<bare_name, quoted_name, empty_list, empty_braces> {};

struct negative_number : number {};
struct sign_and_number : seq<after_sign, opt<is_standard, outlined<layout>>, negative_number> {};
struct no_arguments : extended<one<'('>, outlined<layout>, one<')'>> {};
struct lone_name : success {};
struct after_name : sor<seq<operand_expected, no_arguments>, sign_and_number, lone_name> {};
struct starts_arguments : seq<operand_expected, not_at<no_arguments>, open_arguments> {};

struct operand_rule
    : sor<seq<outlined<name>, if_then_else<outlined<starts_arguments>, arguments,  //
                                           outlined<after_name>>>,
          outlined<sor<variable, number, double_quoted, extended<back_quoted>>>,  //
          seq<open_list, items>,                                                  //
          seq<open_parenthesis, term, required<close_parenthesis>>,
          seq<open_brace, term, required<close_brace>>> {};
struct operand : outlined<operand_rule> {};

struct end_of_clause : sor<full_stop, seq<eof, full_stop_optional>> {};
struct clause : seq<term, required<end_of_clause>> {};

}  // namespace hornet::detail::grammar
