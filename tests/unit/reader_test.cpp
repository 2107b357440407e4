#include <catch2/catch.hpp>
#include <thread>

#include "syntax_fixture.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

using Rows = std::initializer_list<std::pair<std::string_view, std::string_view>>;

void check_structures(SyntaxFixture& syntax, Rows rows) {
  for (const auto& [text, expected] : rows) {
    CAPTURE(text);
    CHECK(syntax.structure(text) == expected);
  }
}

TEST_CASE_METHOD(SyntaxFixture, "the reader follows priority and associativity") {
  check_structures(*this, {{"1-2-3", "-(-(1,2),3)"},
                           {"2^3^4", "^(2,^(3,4))"},
                           {"a:-b,c;d->e", ":-(a,;(','(b,c),->(d,e)))"},
                           {"\\+a=b", "\\+(=(a,b))"},
                           {"- - a", "-(-(a))"},
                           {"a-(b,c)", "-(a,','(b,c))"},
                           {"-(a,b)", "-(a,b)"},
                           {"- (a,b)", "-(','(a,b))"},
                           {"a -1", "-(a,1)"},
                           {"- 1", "-(1)"},
                           {"-1^2", "^(-1,2)"},
                           {"a=b=c", "error: operator_clash(=)"},
                           {"X = \\+a", "error: operator_clash(\\+)"}});
}

TEST_CASE_METHOD(SyntaxFixture, "outside the standard, operators may be operands") {
  check_structures(*this, {{"- = *", "=(-,*)"},
                           {"dynamic/1", "/(dynamic,1)"},
                           {"table = 1", "=(table,1)"},
                           {"dynamic mod/2", "dynamic(/(mod,2))"},
                           {"['+'-1, \\+]", "[-(+,1),\\+]"},
                           {"f(a:-b, c|d)", "f(:-(a,b),'|'(c,d))"},
                           {"'[|]'(a,[])", "[a]"},
                           {"main()", "main"}});
}

TEST_CASE_METHOD(SyntaxFixture, "the standard's syntax has no additions") {
  heap.iso = true;
  check_structures(*this, {{"- = -", "error: operator_as_operand(-)"},
                           {"(-) = [-|-]", "=(-,[-|-])"},
                           {"X = table", "=(_,table)"},
                           {"f(a:-b)", "error: argument_priority"},
                           {"- /**/ 1", "-1"},
                           {"/* /* */ a", "a"},
                           {"1e9", "error: name_starts_with_digit"},
                           {"'\\e'", "error: undefined_escape('\\\\e')"},
                           {"'\\x41'", "error: undefined_escape('\\\\x41')"},
                           {"`a`", "error: back_quoted_text"}});
}

TEST_CASE_METHOD(SyntaxFixture, "the reader knows every notation for numbers") {
  check_structures(*this, {{"[0'a,0''',0' ,0'\\n,0'é,0'\\u00e9]", "[97,39,32,10,233,233]"},
                           {"[0xfF,0o17,0b101,36'z,-0x10]", "[255,15,5,35,-16]"},
                           {"[1_000_000,1 000]", "[1000000,1000]"},
                           {"[1.5,1e3,2.5E-3,1e-999]", "[1.5,1000.0,0.0025,0.0]"},
                           {"[1.0Inf,-1.0Inf,1.5NaN,-0.0]", "[1.0Inf,-1.0Inf,1.5NaN,-0.0]"},
                           {"-123456789012345678901234567890", "-123456789012345678901234567890"},
                           {"[1 2]", "error: missing_comma"},
                           {"1e999", "error: float_overflow"}});
  CHECK(read("-1152921504606846976").term == Term::small(Term::min_small));
  CHECK(parse_number(heap, " +12") == Term::small(12));
  for (const std::string_view text : {"", "-", "- 1", "1 ", "1.", "0x", "1e", "0'\\q", "--1"}) {
    CHECK_FALSE(parse_number(heap, text));
  }
}

TEST_CASE_METHOD(SyntaxFixture, "the reader decodes quotes, comments and Unicode") {
  check_structures(*this, {{R"('a''b\x41\\101\\u00e9\s')", R"('a\'bAAé ')"},
                           {"'a\\\nb\\c \n c'", "abc"},
                           {R"(["a""b",`ab`])", R"(["a\"b",[97,98]])"},
                           {"f(é,Été,Été,日本,→)", "f(é,A,A,日本,→)"},
                           {"\u00a0a /* 1 /* 2 */ 3 */ % 4\n.", "a"},
                           {R"('\xD800\')", "error: illegal_character_code"}});
}

TEST_CASE_METHOD(SyntaxFixture, "the reader reports names and places") {
  const ReadResult result = reader.read("a. f(X,[Y|X],-_) .%", 2, {.positions = true});
  CHECK(result.start == 3);
  CHECK(result.end == 18);
  CHECK(write(result.positions) ==
        "term_position(3,16,3,4,[5-6,list_position(7,12,[8-9],10-11),"
        "term_position(13,15,13,14,[14-15])])");
  CHECK(write(reader.variable_names(), canonical_style) == "[=('X',_),=('Y',_)]");
  CHECK(write(reader.singletons(), canonical_style) == "[=('Y',_)]");
}

TEST_CASE_METHOD(SyntaxFixture, "no beginning of a clause is taken for the whole") {
  const std::string_view text = "f('a. b', 0'., \"c. \", 1.5) /* . */ :- X =.. Y. ";
  for (std::size_t size = 0; size < text.size(); ++size) {
    CHECK(reader.read(text.substr(0, size), 0, {.more_may_follow = true}).status ==
          ReadStatus::incomplete);
  }
  CHECK(reader.read(text, 0, {.more_may_follow = true}).status == ReadStatus::term);
}

TEST_CASE_METHOD(SyntaxFixture, "a module sees its own operators and those of user") {
  const Atom own = heap.atom("own");
  const Atom library = heap.atom("library");
  operators.isolate(library);
  operators.define(own, atom::plus, {0, OperatorType::yfx});
  declare(100, OperatorType::xfx, "+");
  CHECK(operators.find(own, atom::plus).infix.priority == 0);
  CHECK(operators.find(heap.atom("other"), atom::plus).infix.priority == 100);
  CHECK(operators.find(library, atom::plus).infix.priority == 500);
}

TEST_CASE_METHOD(SyntaxFixture, "long terms need no stack, and deep ones fit a thread's") {
  constexpr std::size_t length = 200000;
  CHECK(skip_list(read("[" + repeated("a,", length) + "a]").term).length == length + 1);
  for (const std::string_view link : {"a,", "a-", "- "}) {
    CHECK(tree_size(read(repeated(link, length) + "a").term, 2 * length) == length);
  }
  for (const auto& brackets : Rows{{"f(", ")"}, {"[", "]"}, {"[a|", "]"}, {"{", "}"}, {"(", ")"}}) {
    const auto nest = [&](std::size_t depth) {
      return repeated(brackets.first, depth) + "a" + repeated(brackets.second, depth) + ". next.";
    };
    ReadResult deepest;
    std::thread([&] { deepest = read(nest(max_nesting)); }).join();
    CHECK(deepest.status == ReadStatus::term);
    const std::string too_deep = nest(max_nesting + 1);
    const ReadResult refused = read(too_deep);
    CHECK(describe(refused) == "error: too_deep(12000)");
    CHECK(too_deep.substr(refused.end) == " next.");
  }
}

TEST_CASE_METHOD(SyntaxFixture, "after a mistake in a program only the bad clause is lost") {
  for (const auto& [text, expected] :
       Rows{{"a(1)\na(2).", "error: missing_full_stop; a(2); "},
            {"a :-\n  b\nc :- d.", "error: missing_full_stop; :-(c,d); "},
            {"a :- b\n:- c.", "error: missing_full_stop; :-(c); "},
            {"a :-\n  b,\nc :- d.", "error: comma_for_full_stop; :-(c,d); "},
            {"a :-\nb\nc.\nd.", "error: missing_comma; d; "},
            {"a(1\nb.", "error: unclosed('('); b; "},
            {"a('x).\nb('y').", "error: unclosed(quote('\\'')); b(y); "},
            {"a('don't').\nb('y').", "error: quote_inside_quotes('\\''); b(y); "},
            {"// it's a note\na.", "error: foreign_comment(//); a; "},
            {"a. # note\nb.", "a; error: foreign_comment(#); b; "}}) {
    std::string outcomes;
    for (std::size_t offset = 0; offset < text.size();) {
      const ReadResult result = reader.read(text, offset, {.program = true});
      outcomes += describe(result) + "; ";
      offset = result.end;
    }
    CHECK(outcomes == expected);
  }
}

}  // namespace
}  // namespace hornet::detail
