// reader.cpp: the grammar's actions, which hand each token's value to the resolver.
#include "syntax/reader.hpp"

#include <unordered_map>

#include "syntax/conversion.hpp"
#include "syntax/diagnosis.hpp"
#include "syntax/grammar.hpp"
#include "syntax/resolver.hpp"

namespace hornet::detail {
namespace {

// The variables of one clause.
class Variables {
 public:
  [[nodiscard]] std::span<const NamedVariable> all() const { return named_; }

  void clear() {
    named_.clear();
    if (!places_.empty()) places_ = Places();
  }

  Term mention(Heap& heap, std::string_view name) {
    if (name == "_") return heap.variable();
    const std::size_t place = find(name);
    if (place == named_.size()) named_.push_back({name, heap.variable(), 0});
    ++named_[place].occurrences;
    return named_[place].variable;
  }

 private:
  using Places = std::unordered_map<std::string_view, std::size_t>;
  static constexpr std::size_t searched = 24;  // later ones are hashed

  std::size_t find(std::string_view name) {
    for (std::size_t place = 0; place < searched; ++place) {
      if (place == named_.size() || named_[place].name == name) return place;
    }
    return places_.try_emplace(name, named_.size()).first->second;
  }

  std::vector<NamedVariable> named_;
  Places places_;
};

struct Parse {
  Parse(Heap& target, const Operators& operators) : heap(target), resolver(target, operators) {}

  void hold_name(Atom atom, std::string_view token) {
    name = atom;
    name_token = token;
  }
  [[nodiscard]] bool name_is_quoted() const { return name_token.front() == '\''; }
  std::string_view unquote(std::string_view token) {
    return quoted_value(token, options->standard, buffer);
  }
  void quoted_text(std::string_view token, TextKind meaning) {
    resolver.text_operand(make_text(heap, meaning, unquote(token)), token);
  }

  Heap& heap;
  Resolver resolver;
  const ReadOptions* options = nullptr;
  Variables variables;
  std::string buffer;
  // The latest name, held until the next character shows what it is.
  Atom name = atom::nil;
  std::string_view name_token;
  Resolver::Operand clause{};
};

using Token = std::string_view;

template <auto function>
struct Calls {
  template <class Matched>
  static auto apply(const Matched& matched, Parse& parse) {
    return function(parse, matched.string_view());
  }
};

template <class Rule>
struct Action : grammar::nothing<Rule> {};

// Gives a rule its action, whose body sees `parse` and `token`. A condition's action returns bool.
#define HORNET_ON(Result, rule)                       \
  Result on_##rule(Parse& parse, Token token);        \
  template <>                                         \
  struct Action<grammar::rule> : Calls<on_##rule> {}; \
  Result on_##rule(Parse& parse, [[maybe_unused]] Token token)

HORNET_ON(void, bare_name) { parse.hold_name(parse.heap.atom(token), token); }
HORNET_ON(void, quoted_name) { parse.hold_name(parse.heap.atom(parse.unquote(token)), token); }
HORNET_ON(void, empty_list) { parse.hold_name(atom::nil, token); }
HORNET_ON(void, empty_braces) { parse.hold_name(atom::curly, token); }
HORNET_ON(void, lone_name) {
  parse.resolver.name(parse.name, parse.name_token, parse.name_is_quoted());
}
HORNET_ON(void, no_arguments) {
  parse.resolver.operand(parse.name, {parse.name_token.begin(), token.end()});
}

HORNET_ON(void, variable) {
  parse.resolver.operand(parse.variables.mention(parse.heap, token), token);
}
HORNET_ON(void, number) {
  parse.resolver.operand(number_value(parse.heap, token, false, parse.options->standard), token);
}
HORNET_ON(void, negative_number) {
  parse.resolver.operand(number_value(parse.heap, token, true, parse.options->standard),
                         {parse.name_token.begin(), token.end()});
}
HORNET_ON(void, double_quoted) { parse.quoted_text(token, parse.options->double_quotes); }
HORNET_ON(void, back_quoted) { parse.quoted_text(token, parse.options->back_quotes); }

HORNET_ON(void, comma_operator) { parse.resolver.punctuation(atom::comma, token); }
HORNET_ON(void, bar_operator) { parse.resolver.punctuation(atom::bar, token); }
HORNET_ON(void, argument_comma) { parse.resolver.end_argument(token); }
HORNET_ON(void, tail_bar) { parse.resolver.end_argument(token); }

HORNET_ON(void, open_arguments) { parse.resolver.open(parse.name_token, parse.name); }
HORNET_ON(void, open_list) { parse.resolver.open(token); }
HORNET_ON(void, open_parenthesis) { parse.resolver.open(token); }
HORNET_ON(void, open_brace) { parse.resolver.open(token); }
HORNET_ON(void, close_arguments) { parse.resolver.close_compound(token); }
HORNET_ON(void, close_list) { parse.resolver.close_list(token, false); }
HORNET_ON(void, close_tail) { parse.resolver.close_list(token, true); }
HORNET_ON(void, close_parenthesis) { parse.resolver.close_parentheses(token); }
HORNET_ON(void, close_brace) { parse.resolver.close_braces(token); }
HORNET_ON(void, end_of_clause) { parse.clause = parse.resolver.finish(token); }

HORNET_ON(bool, operand_expected) { return parse.resolver.expects_operand(); }
HORNET_ON(bool, full_stop_optional) { return parse.options->full_stop_optional; }
HORNET_ON(bool, after_sign) {
  return parse.name == atom::minus && parse.resolver.expects_operand() &&
         (parse.options->standard || !parse.name_is_quoted());
}

#undef HORNET_ON

ReadResult read_clause(Parse& parse, std::string_view text, std::size_t offset,
                       const ReadOptions& options) {
  parse.options = &options;
  parse.variables.clear();
  parse.resolver.start(text, options);
  grammar::Input in(text.substr(offset), options.standard);
  grammar::accept<grammar::layout>(in);
  ReadResult result;
  result.start = in.current() - text.data();
  result.end = text.size();
  if (in.empty()) {
    result.status = ReadStatus::end_of_text;
  } else {
    try {
      grammar::parse<grammar::clause, Action>(in, parse);
      result.term = parse.clause.term;
      result.positions = parse.clause.position;
      result.end = in.current() - text.data();
    } catch (const Obstacle& obstacle) {
      return diagnose(parse.heap, text, result.start, obstacle, options);
    }
  }
  // Even a full stop is not certain until the character after it is known.
  if (options.more_may_follow && result.end == text.size()) result.status = ReadStatus::incomplete;
  return result;
}

Term name_list(Heap& heap, std::span<const NamedVariable> variables, std::size_t most_occurrences) {
  Term list = atom::nil;
  for (std::size_t index = variables.size(); index-- > 0;) {
    const auto& [name, variable, occurrences] = variables[index];
    if (occurrences > most_occurrences) continue;
    list = heap.cons(heap.compound(atom::equals, {heap.atom(name), variable}), list);
  }
  return list;
}

}  // namespace

struct Reader::State {
  Parse parse;
  std::string converted;
};

Reader::Reader(Heap& heap, const Operators& operators)
    : state_(std::make_unique<State>(State{{heap, operators}, {}})) {}

Reader::~Reader() = default;

ReadResult Reader::read(std::string_view text, std::size_t offset, const ReadOptions& options) {
  if (options.conversion == nullptr) return read_clause(state_->parse, text, offset, options);

  const std::string& converted = state_->converted =
      convert_characters(text, offset, *options.conversion);
  ReadResult result = read_clause(state_->parse, converted, offset, options);
  for (std::size_t* place :
       {&result.start, &result.end, &result.mistake.from, &result.mistake.to}) {
    *place = unconverted_offset(text, converted, *place);
  }
  return result;
}

std::span<const NamedVariable> Reader::variables() const { return state_->parse.variables.all(); }

Term Reader::variable_names() { return name_list(state_->parse.heap, variables(), SIZE_MAX); }

Term Reader::singletons() { return name_list(state_->parse.heap, variables(), 1); }

PrologError mistake_error(Heap& heap, const Mistake& mistake, Term context) {
  return ball(
      heap.compound(atom::error, {heap.compound("syntax_error", {mistake.cause}), context}));
}

PrologError mistake_error(Heap& heap, const Mistake& mistake, std::string_view text) {
  const auto before = static_cast<std::int64_t>(count_characters(text.substr(0, mistake.from)));
  return mistake_error(heap, mistake,
                       heap.compound(atom::string, {heap.string(text), Term::small(before)}));
}

std::optional<Term> parse_number(Heap& heap, std::string_view text) {
  using namespace grammar;
  Input in(text, heap.iso);
  accept<if_then_else<is_standard, layout, star<blank_character>>>(in);
  const bool negative = accept<seq<one<'-'>, opt<is_standard, layout>>>(in);
  if (!negative) accept<one<'+'>>(in);
  const std::string_view token = in.rest();
  if (!accept<seq<number, eof>>(in)) return std::nullopt;
  try {
    return number_value(heap, token, negative, heap.iso);
  } catch (const Obstacle&) {
    return std::nullopt;
  }
}

}  // namespace hornet::detail
