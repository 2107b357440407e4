#include <bit>
#include <catch2/catch.hpp>
#include <cmath>
#include <random>

#include "syntax_fixture.hpp"

namespace hornet::detail {
namespace {

TEST_CASE_METHOD(SyntaxFixture, "the writer adds only the spaces and brackets that are needed") {
  for (const std::string_view text :
       {"1-(2-3)",     "1- -1",     "- 1",       "- -a",         "- (2+3)",
        "(- 1)^2",     "-1^2",      "\\+ (a,b)", "(-)=(-)",      "f(-,',','|',;,[],{})",
        "f((a:-b))",   "[a,b|c]",   "{a,b}",     "a is 2 mod 3", "f(x)is[a]",
        "'a b'+'\\n'", "\"s\\\"\"", "'\\x1B\\'", "'.'",          "'/*'",
        "''",          "1.0e+15",   "1.0e-7",    "0.1"}) {
    CHECK(rewritten(text) == text);
  }
  heap.iso = true;
  for (const std::string_view text : {"- (1)", "- (a^2)", "- -1", "-{a}", "'\\33\\'", "''''"}) {
    CHECK(rewritten(text) == text);
  }
}

TEST_CASE_METHOD(SyntaxFixture, "the writer follows its options") {
  CHECK(rewritten("f([1,2,3,4],g(h(i(j))))", {.max_depth = 3}) == "f([1|...],g(h(...)))");
  CHECK(rewritten("f(a,[b,c],(d,e))", {.space_arguments = true}) == "f(a, [b, c], (d, e))");
  CHECK(rewritten("[a+b]", {.ignore_ops = true, .dot_lists = true}) == ".(+(a,b),[])");
  CHECK(rewritten("a=b", {.priority = 699}) == "(a=b)");
  CHECK(rewritten("'$VAR'(27)-'$VAR'('X')-'$VAR'(x)") == "B1-X-'$VAR'(x)");
}

TEST_CASE_METHOD(SyntaxFixture, "the writer ends on deep, cyclic and exponential terms") {
  constexpr std::size_t depth = 300000;
  Term deep = atom::nil;
  for (std::size_t level = 0; level < depth; ++level) deep = heap.compound("f", {deep, atom::nil});
  CHECK((write(deep) == repeated("f(", depth) + "[]" + repeated(",[])", depth)));

  const Term cycle = heap.cons(atom::true_, atom::nil);
  cycle.args()[1] = cycle;
  CHECK(write(heap.compound("f", {cycle, cycle})) == "@(f(S_1,S_1),[S_1=[true|S_1]])");
  CHECK(write(cycle, {.max_depth = 3}) == "[true,true|...]");

  Term shared = atom::nil;
  for (int level = 0; level < 60; ++level) shared = heap.compound("f", {shared, shared});
  heap.budget.limit = heap.budget.used + 100000;
  CHECK_THROWS_AS(write(shared), PrologError);
  CHECK_THROWS_AS(write(shared, canonical_style), PrologError);
}

class RandomTerms : public SyntaxFixture {
 public:
  explicit RandomTerms(unsigned seed) : random_(seed) {}

  // Few priorities, so that operators often meet their equals.
  void declare_operators() {
    constexpr std::array priorities{0, 1, 200, 200, 500, 700, 999, 1000, 1100, 1200};
    for (int count = 0; count < 10; ++count) {
      const Atom name = heap.atom(names[below(operator_names)]);
      const Operator wanted{priorities[below(priorities.size())],
                            static_cast<OperatorType>(below(7))};
      const OperatorRoles present = operators.find(atom::user, name);
      const bool is_barred = (wanted.fixity() == Fixity::infix && present.postfix) ||
                             (wanted.fixity() == Fixity::postfix && present.infix);
      if (!heap.iso || !is_barred) operators.define(atom::user, name, wanted);
    }
  }

  Term term(int depth) {
    const Atom name = heap.atom(names[below(names.size())]);
    switch (below(depth == 0 ? 6 : 18)) {
      case 0: return variables_[below(variables_.size())];
      case 1: return Term::small(static_cast<std::int64_t>(below(5)) - 2);
      case 2: return below(2) == 0 ? heap.integer(static_cast<std::int64_t>(random_())) : real();
      case 3: return heap.string(heap.text(name));
      case 4:
      case 5: return name;
      case 6: return heap.cons(term(depth - 1), below(2) == 0 ? atom::nil : term(depth - 1));
      case 7: return heap.compound(name, {term(depth - 1), term(0), term(0)});
      default:
        if (below(2) == 0) return heap.compound(name, {term(depth - 1)});
        return heap.compound(name, {term(depth - 1), term(depth - 1)});
    }
  }

 private:
  static constexpr std::size_t operator_names = 20;  // op/3 refuses the others
  static constexpr auto names = std::to_array<std::string_view>(
      {"-",    "+", "*",  "=", "\\+", ":-", "a",  "e", "b1", "mod", "dynamic", "A b", "",
       "é'\n", ".", "..", "!", ";",   "→",  "/*", ",", "|",  "[]",  "{}",      "-",   ","});

  std::size_t below(std::size_t limit) { return random_() % limit; }
  Term real() {
    const auto value = std::bit_cast<double>(random_());
    return heap.real(std::isfinite(value) && below(2) == 0 ? value : 1.0);
  }

  std::mt19937_64 random_;
  std::array<Term, 2> variables_{heap.variable(), heap.variable()};
};

TEST_CASE("what writeq writes reads back as a variant, under random operators") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    RandomTerms random(seed);
    random.heap.iso = seed % 2 == 0;
    random.declare_operators();
    for (int count = 0; count < 100; ++count) {
      const Term term = random.term(1 + count % 4);
      const std::string text = random.write(term);
      CAPTURE(seed, text);
      REQUIRE(random.structure(text) == random.write(term, canonical_style));
    }
  }
}

}  // namespace
}  // namespace hornet::detail
