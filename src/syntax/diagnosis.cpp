// diagnosis.cpp: goes over a bad clause's tokens again, so that good clauses keep no records.
//
// The guesses lean on how people lay programs out: a clause starts on a line of its own, and its
// other lines are indented further.
#include "syntax/diagnosis.hpp"

#include <vector>

#include "syntax/tokens.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t npos = std::string_view::npos;

struct Token {
  enum Kind : std::uint8_t { name, variable, number, quoted, unclosed, other, full_stop, end };

  Kind kind = end;
  std::string_view text;
  std::size_t from = 0;
  std::size_t to = 0;
  std::size_t indent = npos;  // npos unless a line ends between the previous token and this

  [[nodiscard]] bool is_one_of(std::string_view characters) const {
    return kind == other && characters.find(text.front()) != npos;
  }
  [[nodiscard]] bool is_neck() const { return text == ":-" || text == "-->" || text == "=>"; }
  [[nodiscard]] bool is_word() const {
    std::string_view rest = text;
    return kind == name && classify(take_character(rest)) == CharacterClass::small;
  }
  [[nodiscard]] bool is_alphabetic() const { return is_word() || kind == variable; }
  [[nodiscard]] bool ends_clause() const { return kind == full_stop || kind == end; }
  // A quote that runs past its line, which is more often a slip than meant.
  [[nodiscard]] bool is_runaway() const {
    const std::size_t line_end = text.find('\n');
    return kind == unclosed || (kind == quoted && line_end != npos && text[line_end - 1] != '\\');
  }
};

Token::Kind accept_token(grammar::Input& in) {
  using namespace grammar;
  if (in.empty()) return Token::end;
  if (accept<full_stop>(in)) return Token::full_stop;
  if (accept<bare_name>(in)) return Token::name;
  if (accept<variable>(in)) return Token::variable;
  if (accept<number>(in)) return Token::number;
  if (accept<sor<quoted_name, double_quoted, back_quoted>>(in)) return Token::quoted;
  if (accept<sor<one<'\'', '"', '`'>, comment_open>>(in)) {
    in.advance_to(in.end());
    return Token::unclosed;
  }
  accept<any_character>(in);
  return Token::other;
}

bool starts_with_prose(std::string_view text) {
  using namespace grammar;
  Input in(text, false);
  return accept<seq<star<blank>, word, plus<blank>, word>>(in);
}

class Diagnosis {
 public:
  Diagnosis(Heap& heap, std::string_view text, std::size_t start, const Obstacle& obstacle,
            const ReadOptions& options)
      : heap_(heap),
        text_(text),
        options_(options),
        obstacle_(obstacle),
        from_(obstacle.where.data() - text.data()),
        in_(text.substr(start), options.standard) {
    // Some of the clause's own line may be gone from a stream, so only blanks count as its indent.
    margin_ = start - (text.substr(0, start).find_last_not_of(" \t") + 1);
    first_ = line_start_ = culprit_ = next_token();
    while (culprit_.to <= from_ && !culprit_.ends_clause()) pass_culprit();
  }

  ReadResult result() {
    ReadResult result{.status = ReadStatus::mistake, .start = first_.from, .mistake = explain()};
    if (options_.program && next_clause_) {
      result.end = *next_clause_;
      needs_more_ |= end_of_line(culprit_.to) == text_.size();
    } else {
      result.end = skip_clause();
    }
    if (options_.more_may_follow && needs_more_) result.status = ReadStatus::incomplete;
    return result;
  }

 private:
  Token next_token() {
    const char* after_previous = in_.current();
    grammar::accept<grammar::layout>(in_);
    const std::string_view gap(after_previous, in_.current());
    Token token;
    token.kind = accept_token(in_);
    token.text = {gap.end(), in_.current()};
    token.from = gap.end() - text_.data();
    token.to = token.from + token.text.size();
    if (const std::size_t line_end = gap.rfind('\n'); line_end != npos) {
      token.indent = gap.size() - line_end - 1;
    }
    needs_more_ = in_.empty();
    return token;
  }

  // Notes what the later guesses need to know of a token before the obstacle.
  void pass_culprit() {
    const Token token = culprit_;
    if (token.is_one_of("([{")) open_.push_back(token);
    if (token.is_one_of(")]}") && !open_.empty()) open_.pop_back();
    if (token.is_runaway() && !runaway_) runaway_ = token;
    note_comment(token);
    has_neck_ |= token.is_neck();
    if (token.indent != npos) {
      is_unindented_ |= token.indent <= margin_ && !token.is_one_of(")]}");
      line_follows_comma_ = previous_.is_one_of(",");
      line_start_ = token;
    }
    previous_ = token;
    culprit_ = next_token();
  }

  void note_comment(const Token& token) {
    const bool looks_like_one = token.text.starts_with("//") || token.text.starts_with("##") ||
                                token.text == "#" || token.text == "#!";
    const bool starts_goal = token.from == first_.from || token.indent != npos ||
                             previous_.is_one_of(",") || previous_.is_neck();
    if (!looks_like_one || comment_) return;
    if (starts_goal || starts_with_prose(text_.substr(token.to))) comment_ = token;
  }

  // --- Causes ---

  Mistake explain() {
    note_comment(culprit_);
    if (comment_ && (comment_->from == first_.from || comment_->from >= line_start_.from)) {
      if (comment_->from == first_.from) next_clause_ = end_of_line(first_.from);
      return about(*comment_, "foreign_comment");
    }
    // Past its first line, runaway text is more likely a program than a wrong escape.
    const bool blames_escape = obstacle_.kind == Obstacle::undefined_escape &&
                               culprit_.kind != Token::unclosed &&
                               from_ < end_of_line(culprit_.from);
    if ((culprit_.is_runaway() || previous_.is_runaway()) && !blames_escape) {
      return unclosed_text(runaway_.value_or(culprit_));
    }
    const Token spot = extent(from_, obstacle_.where.size());
    switch (obstacle_.kind) {
      case Obstacle::unexpected_token: return unexpected_token();
      case Obstacle::operator_expected: return operator_expected();
      case Obstacle::operand_expected: return operand_expected();
      case Obstacle::operator_clash: return operator_clash();
      case Obstacle::argument_priority: return at(spot, "argument_priority");
      case Obstacle::operator_as_operand: return about(spot, "operator_as_operand");
      case Obstacle::too_deep: return at(spot, "too_deep", {Term::small(max_nesting)});
      case Obstacle::undefined_escape: return about(spot, "undefined_escape");
      case Obstacle::illegal_character: return about(spot, "illegal_character");
      case Obstacle::illegal_character_code: return at(spot, "illegal_character_code");
      case Obstacle::float_overflow: return at(spot, "float_overflow");
      case Obstacle::illegal_number: break;
    }
    return at(spot, "illegal_number");
  }

  Mistake unexpected_token() {
    if (culprit_.ends_clause()) {
      if (!open_.empty()) return unclosed_bracket();
      return after_previous(options_.program ? "missing_full_stop" : "end_of_file");
    }
    if (culprit_.is_one_of(")]}")) {
      const char opener = "([{"[std::string_view(")]}").find(culprit_.text)];
      const bool is_open = std::ranges::any_of(
          open_, [&](const Token& bracket) { return bracket.text.front() == opener; });
      if (is_open) return unclosed_bracket();
      if (open_.empty()) return about(culprit_, "unexpected_close");
      return at(culprit_, "mismatched_close", {quotation(open_.back()), quotation(culprit_)});
    }
    if (culprit_.is_one_of(",|")) {
      const bool in_list = !open_.empty() && open_.back().text == "[";
      return in_list ? at(culprit_, "list_rest") : about(culprit_, "unknown_operator");
    }
    if (culprit_.kind == Token::quoted) return at(culprit_, "back_quoted_text");
    std::string_view character = culprit_.text;
    const bool is_quote = is_typographic_quote(take_character(character));
    return about(culprit_, is_quote ? "typographic_quote" : "illegal_character");
  }

  Mistake operand_expected() {
    if (previous_.is_one_of("|") && culprit_.is_one_of("|")) {
      return about(extent(previous_.from, 2), "unknown_operator");
    }
    if (previous_.is_one_of(",")) return at(previous_, "extra_comma");
    if (culprit_.is_one_of(",") && previous_.kind != Token::name)
      return at(culprit_, "extra_comma");
    if (previous_.kind == Token::name) return about(previous_, "operand_expected");
    return at(culprit_, "cannot_start_term");
  }

  Mistake operator_clash() {
    if (culprit_.is_neck() && has_neck_ && open_.empty()) {
      if (culprit_.indent <= margin_) return missing_full_stop();
      if (line_follows_comma_ && line_start_.indent <= margin_) {
        next_clause_ = line_start_.from;
        return at(extent(text_.rfind(',', line_start_.from), 1), "comma_for_full_stop");
      }
    }
    return about(culprit_, "operator_clash");
  }

  // Two operands stand side by side.
  Mistake operator_expected() {
    const bool in_first_goal = options_.program && !has_neck_ && open_.empty();
    if (culprit_.indent != npos) {
      if (options_.program && culprit_.indent <= margin_ && (!is_unindented_ || line_has_neck())) {
        return missing_full_stop();
      }
      return after_previous(in_first_goal ? "missing_neck" : "missing_comma");
    }
    if (text_.substr(culprit_.from).starts_with("!=")) {
      const std::size_t size = text_.substr(culprit_.from).starts_with("!==") ? 3 : 2;
      return about(extent(culprit_.from, size), "unknown_operator");
    }
    const bool touches = previous_.to == culprit_.from;
    if (culprit_.is_one_of("(")) {
      if (previous_.kind == Token::variable) return about(previous_, "capitalised_name");
      if (previous_.is_word() || previous_.text.starts_with('\'')) {
        return {heap_.compound("space_before_parenthesis", {quotation(previous_)}), previous_.to,
                culprit_.from};
      }
    }
    if (touches && culprit_.is_one_of("{") && previous_.is_alphabetic())
      return at(culprit_, "dict");
    if (culprit_.text == "." && !previous_.is_one_of(",")) return at(culprit_, "glued_full_stop");
    if (touches && culprit_.is_alphabetic()) {
      if (previous_.kind == Token::quoted) {
        return about(extent(previous_.to - 1, 1), "quote_inside_quotes");
      }
      if (previous_.kind == Token::number) {
        return at(extent(previous_.from, culprit_.to - previous_.from), "name_starts_with_digit");
      }
    }
    if (previous_.text == "if") return at(previous_, "foreign_conditional");
    if (previous_.text == "not" || (previous_.text == "!" && touches)) {
      return about(previous_, "foreign_negation");
    }
    if (culprit_.kind == Token::name && culprit_.text != "!" && is_used_as_operator()) {
      return about(culprit_, "unknown_operator");
    }
    if (in_first_goal && previous_.is_one_of(")")) return after_previous("missing_full_stop");
    if (previous_.is_alphabetic() && culprit_.is_alphabetic() && !open_.empty()) {
      return after_previous("space_in_name");
    }
    const bool separates = has_neck_ || !open_.empty() || previous_.is_one_of(")");
    return separates ? after_previous("missing_comma") : at(culprit_, "operator_expected");
  }

  // Symbols always are; a word is if an operand follows it, after a space.
  bool is_used_as_operator() {
    if (!culprit_.is_word()) return true;
    const std::string_view rest = text_.substr(culprit_.to);
    return rest.size() > 1 && rest[0] == ' ' &&
           (digit_value(rest[1]) < max_radix || std::string_view("_'\"[").find(rest[1]) != npos);
  }

  // Whether the line that the culprit starts has a neck.
  [[nodiscard]] bool line_has_neck() const {
    const std::string_view line =
        text_.substr(culprit_.from, end_of_line(culprit_.from) - culprit_.from);
    return line.find(":-") != npos || line.find("-->") != npos;
  }

  // The culprit starts the next clause.
  Mistake missing_full_stop() {
    next_clause_ = culprit_.from;
    return open_.empty() ? after_previous("missing_full_stop") : unclosed_bracket();
  }

  Mistake unclosed_bracket() { return about(open_.back(), "unclosed"); }

  Mistake unclosed_text(const Token& token) {
    if (token.text.starts_with("/*")) {
      return at(extent(token.from, 2), "unclosed", {heap_.atom("comment")});
    }
    if (options_.program) next_clause_ = after_last_line(token.from);
    const Token quote = extent(token.from, 1);
    return at(quote, "unclosed", {heap_.compound("quote", {quotation(quote)})});
  }

  // --- Building a mistake ---

  [[nodiscard]] Token extent(std::size_t from, std::size_t size) const {
    return {Token::other, text_.substr(from, size), from, from + size};
  }
  Term quotation(const Token& token) { return heap_.atom(token.text); }
  Mistake at(const Token& token, std::string_view cause, std::initializer_list<Term> details = {}) {
    return {heap_.compound(cause, details), token.from, token.to};
  }
  Mistake about(const Token& token, std::string_view cause) {
    return at(token, cause, {quotation(token)});
  }
  Mistake after_previous(std::string_view cause) { return at(extent(previous_.to, 0), cause); }

  // --- Recovery ---

  std::size_t skip_clause() {
    Token token = culprit_;
    for (; !token.ends_clause(); token = next_token()) {
      const bool is_comment = token.text.starts_with("/*");
      if (token.is_runaway() && !is_comment && (options_.program || options_.standard)) {
        return after_last_line(token.from);
      }
    }
    return token.to;
  }

  [[nodiscard]] std::size_t end_of_line(std::size_t from) const {
    return std::min(text_.find('\n', from), text_.size());
  }

  // Where quotes do not pair up, tokens mean nothing: the clause ends with a line that ends in `.`.
  std::size_t after_last_line(std::size_t from) {
    using namespace grammar;
    struct last_line_end : seq<one<'.'>, star<one<' ', '\t', '\r'>>, grammar::at<one<'\n', '%'>>> {
    };
    Input in(text_.substr(from), false);
    if (accept<until<last_line_end>>(in)) return in.current() - text_.data();
    needs_more_ = true;
    return text_.size();
  }

  Heap& heap_;
  std::string_view text_;
  const ReadOptions& options_;
  const Obstacle& obstacle_;
  std::size_t from_;  // of the obstacle
  grammar::Input in_;
  std::size_t margin_ = 0;  // the indent of the clause

  Token first_;
  Token culprit_;  // the token with the obstacle
  Token previous_;
  Token line_start_;         // the first token on the line of `previous_`
  std::vector<Token> open_;  // brackets
  std::optional<Token> runaway_;
  std::optional<Token> comment_;  // in another language's notation
  bool has_neck_ = false;
  bool is_unindented_ = false;  // an earlier line of the clause is not indented
  bool line_follows_comma_ = false;

  std::optional<std::size_t> next_clause_;  // if the mistake shows where that starts
  bool needs_more_ = false;                 // the verdict rests on where the text ends
};

}  // namespace

ReadResult diagnose(Heap& heap, std::string_view text, std::size_t start, const Obstacle& obstacle,
                    const ReadOptions& options) {
  return Diagnosis(heap, text, start, obstacle, options).result();
}

}  // namespace hornet::detail
