#include <catch2/catch.hpp>
#include <hornet/hornet.hpp>

using Catch::Contains;
using hornet::Engine;
using hornet::Term;

namespace {

Term value(Engine& engine, std::string_view goal, const hornet::Bindings& inputs = {}) {
  return engine.once(goal, inputs).value()["X"];
}

std::vector<int> values(hornet::Query query) {
  std::vector<int> found;
  for (const auto& answer : query) found.push_back(answer["X"].as<int>());
  return found;
}

// The formal part of the error that the action throws.
template <class Action>
std::string formal(Action action) {
  try {
    static_cast<void>(action());
  } catch (const hornet::Error& error) {
    return error.term()[0].to_string();
  }
  return "no error";
}

std::string formal(Engine& engine, std::string_view goal) {
  return formal([&] { return engine.once(goal); });
}

}  // namespace

TEST_CASE("C++ values become terms and come back") {
  Engine engine;
  const auto echo = [&](const Term& term) { return value(engine, "X = In", {{"In", term}}); };
  CHECK(echo(INT64_MIN).as<std::int64_t>() == INT64_MIN);
  CHECK(echo(UINT64_MAX).as<std::uint64_t>() == UINT64_MAX);
  CHECK(echo(1e300).as<double>() == 1e300);
  CHECK(echo(true).as<bool>());
  CHECK(echo("x), halt, ('é").as<std::string>() == "x), halt, ('é");
  CHECK(echo(Term::string("text")).kind() == Term::Kind::string);
  const std::vector<std::vector<int>> rows{{1, 2}, {}};
  CHECK(echo(rows).as<std::vector<std::vector<int>>>() == rows);
  CHECK(value(engine, "X is 10 ** 20") == Term::integer("100000000000000000000"));
  CHECK(Term::compound("+", {"A b", std::vector{1, 2}}).to_string() == "'A b'+[1,2]");
}

TEST_CASE("a term of the wrong type is refused") {
  CHECK(formal([] { return Term("a").as<int>(); }) == "type_error(integer,a)");
  CHECK(formal([] { return Term(300).as<std::uint8_t>(); }) == "representation_error(integer)");
  CHECK(formal([] { return Term(-1).as<unsigned>(); }) == "representation_error(integer)");
  CHECK(formal([] { return Term::variable().as<double>(); }) == "instantiation_error");
  CHECK(formal([] { return Term(1).as<std::vector<int>>(); }) == "type_error(list,1)");
  CHECK(formal([] { return Term("\xff"); }) == "representation_error(character)");
  CHECK(formal([] { return Term::integer("1 2"); }) == "type_error(integer,\"1 2\")");
}

TEST_CASE("variables and sharing survive the crossing") {
  Engine engine;
  const Term pair = value(engine, "X = f(A, A, _)");
  CHECK(pair[0] == pair[1]);
  CHECK(pair[0] != pair[2]);
  CHECK(value(engine, "In = f(1, X, _)", {{"In", pair}}) == Term(1));
  Term doubled = "leaf";
  for (int level = 0; level < 100; ++level) doubled = Term::compound("f", {doubled, doubled});
  CHECK((value(engine, "X = In", {{"In", doubled}}) == doubled));
  CHECK(formal(engine, "X = f(X)") == "representation_error(acyclic_term)");
}

TEST_CASE("a deep term outlives collections and its engine") {
  std::optional<Term> deep;
  {
    Engine engine;
    engine.load_text("nest(0, T, T) :- !.  nest(N, T0, T) :- M is N - 1, nest(M, s(T0, N), T).");
    deep = value(engine, "atom_concat(fr, esh, A), nest(100000, A, X)");
    CHECK(engine.once("garbage_collect, nest(100000, fresh, In)", {{"In", *deep}}));
  }
  CHECK((*deep)[1].as<int>() == 1);
  CHECK_THAT(deep->to_string(), Contains("s(fresh,100000)"));
}

TEST_CASE("a goal may be a term") {
  Engine engine;
  CHECK(engine.call(Term::compound("assertz", {Term::compound("size", {"a). b("})})));
  CHECK(value(engine, "size(X)") == Term("a). b("));
  CHECK_FALSE(engine.call(Term::compound("size", {1})));
  CHECK(formal([&] { return engine.call(1); }) == "type_error(callable,1)");
}

TEST_CASE("answers come one at a time, and leaving early cleans up") {
  Engine engine;
  int cleanups = 0;
  engine.define("done", [&] { ++cleanups; });
  for (const auto& answer : engine.query("setup_call_cleanup(true, between(1, inf, X), done)")) {
    if (answer["X"].as<int>() == 3) break;
    CHECK(cleanups == 0);
  }
  CHECK(cleanups == 1);
  CHECK_FALSE(engine.once("fail"));
}

TEST_CASE("an answer has names and residual goals") {
  Engine engine;
  const hornet::Answer answer = engine.once("dif(X, a), Y = 1.").value();
  REQUIRE(answer.residual_goals.size() == 1);
  CHECK(answer.residual_goals[0] == Term::compound("dif", {answer["X"], "a"}));
  CHECK_THROWS_AS(answer["Z"], std::out_of_range);
  CHECK_THROWS_AS(engine.query("p(X)", {{"Y", 1}}), std::invalid_argument);
}

TEST_CASE("queries nest like loops") {
  Engine engine;
  for (const auto& row : engine.query("between(1, 2, X)")) {
    for (const auto& cell : engine.query("between(1, 2, Y), X is 10 * R + Y", {{"R", row["X"]}})) {
      engine.add_fact("cell", {cell["X"]});
    }
  }
  CHECK(values(engine.query("cell(X)")) == std::vector{11, 12, 21, 22});

  std::optional<hornet::Query> outer = engine.query("cell(X)");
  hornet::Query inner = engine.query("cell(X)");
  CHECK(outer->next());
  CHECK(inner.next());
  CHECK_THROWS_AS(outer->next(), std::logic_error);
  outer.reset();
  CHECK(inner.next().value()["X"] == Term(12));
}

TEST_CASE("a query may outlive its engine") {
  CHECK(values(Engine().query("member(X, [1, 2])")) == std::vector{1, 2});
}

TEST_CASE("Prolog errors arrive as exceptions") {
  Engine engine;
  CHECK(formal(engine, "X is 1 / 0") == "evaluation_error(zero_divisor)");
  CHECK(formal(engine, "throw(oops(1))") == "1");
  CHECK_THAT(formal(engine, "foo("), Contains("syntax_error"));
  CHECK_THROWS_WITH(engine.once("missing(1)"), Contains("missing/1"));
  CHECK_THROWS_AS(engine.add_clause(1), hornet::Error);
  CHECK_THROWS_WITH(engine.load_text("good(1).\nbad(.\ngood(2).", "rules"), Contains("rules:2"));
  CHECK(values(engine.query("good(X)")) == std::vector{1, 2});
  CHECK_THROWS_WITH(engine.load_file("no such file.pl"), Contains("no such file.pl"));
}

TEST_CASE("loading a name again replaces its clauses and tables") {
  Engine engine;
  engine.load_text(":- table p/1.  p(X) :- q(X).");
  engine.load_text("q(1).", "data");
  CHECK(values(engine.query("p(X)")) == std::vector{1});
  engine.load_text("q(2).", "data");
  CHECK(values(engine.query("p(X)")) == std::vector{2});
}

TEST_CASE("halt ends only the query") {
  Engine engine;
  engine.load_text(":- table p/1.  p(1).  p(2) :- retract(armed), halt(3).  :- assertz(armed).");
  CHECK_THROWS_MATCHES(engine.once("p(_)"), hornet::Halted, Catch::Message("halt(3)"));
  CHECK(values(engine.query("p(X)")) == std::vector{1});
  CHECK_THROWS_AS(engine.load_text(":- halt."), hornet::Halted);
  CHECK(engine.once("true"));
}

TEST_CASE("functions become predicates") {
  Engine engine;
  engine.define("is_even", [](int number) { return number % 2 == 0; });
  engine.define("half", [](int number) {
    return number % 2 == 0 ? std::optional(number / 2) : std::nullopt;
  });
  engine.define("size", [](const std::vector<Term>& items) { return items.size(); });
  engine.define_relation("digit", 1, [](auto /*arguments*/) {
    return hornet::Rows{{1}, {2}, {4}};
  });
  CHECK(values(engine.query("digit(X), is_even(X)")) == std::vector{2, 4});
  CHECK(values(engine.query("digit(D), half(D, X)")) == std::vector{1, 2});
  CHECK(engine.once("size([A, B], 2), A \\== B"));
  CHECK(formal(engine, "half(a, _)") == "type_error(integer,a)");
  engine.define("half", [](double number) { return number / 2; });
  CHECK(value(engine, "half(1, X)") == Term(0.5));
  CHECK_THROWS_AS(engine.define("atom", [](int) {}), hornet::Error);
}

TEST_CASE("a function may throw, and may ask the engine") {
  Engine engine;
  engine.define("broken", [] { throw std::runtime_error("no disk"); });
  CHECK(value(engine, "catch(broken, error(host_error(X), _), true)") == Term::string("no disk"));
  engine.define("factorial", [&](int n) {
    if (n == 0) return Term(1);
    return value(engine, "M is N - 1, garbage_collect, factorial(M, F), X is N * F", {{"N", n}});
  });
  CHECK(value(engine, "factorial(10, X)") == Term(3628800));
  CHECK(formal(engine, "factorial(-1, _)") == "resource_error(nested_queries)");
}

TEST_CASE("options set the dialect") {
  CHECK(Engine().once("\\+ \\+ X = f(X), string(\"a\")"));
  CHECK_FALSE(Engine({.occurs_check = hornet::OccursCheck::on}).once("X = f(X)"));
  Engine strict({.occurs_check = hornet::OccursCheck::error, .iso = true});
  CHECK_THAT(formal(strict, "X = f(X)"), Contains("occurs_check"));
  CHECK(strict.once("\"a\" = [97]"));
}

TEST_CASE("limits stop a runaway query, and the engine goes on") {
  Engine small({.memory_limit = 16 << 20});
  small.load_text("grow(X) :- grow(f(X)), X.");
  CHECK(formal(small, "grow(a)") == "resource_error(stack_overflow)");
  CHECK(small.once("true"));

  Engine brief({.inference_limit = 10000});
  brief.load_text("spin :- spin.  stubborn :- catch(spin, _, true), stubborn.");
  CHECK(formal(brief, "stubborn") == "resource_error(inferences)");
  CHECK(formal(brief, "repeat, fail") == "resource_error(inferences)");
  CHECK(formal(brief, "setup_call_cleanup(true, spin, spin)") == "resource_error(inferences)");
  CHECK(brief.once("numlist(1, 100, _)"));
}

TEST_CASE("files and the environment are closed unless opened") {
  Engine closed;
  CHECK_THAT(formal(closed, "getenv('PATH', _)"), Contains("permission_error"));
  CHECK_THAT(formal(closed, "open('examples/family.pl', read, _)"), Contains("permission_error"));
  CHECK_THAT(formal(closed, "consult('examples/family')"), Contains("permission_error"));
  closed.load_file("examples/family.pl");
  CHECK(value(closed, "ancestor(tom, X)") == Term("bob"));
  CHECK(Engine({.system_access = true}).once("consult('examples/family'), parent(tom, bob)"));
}

TEST_CASE("the host supplies the streams") {
  std::string input = "hello(world).\n";
  std::string output;
  std::string errors;
  Engine engine({.input = [&] { return std::exchange(input, ""); },
                 .output = [&](std::string_view text) { output += text; },
                 .errors = [&](std::string_view text) { errors += text; }});
  CHECK(engine.once("read(T), print(T), read(end_of_file), write(user_error, done)"));
  CHECK(output == "hello(world)");
  CHECK(errors == "done");
  engine.load_text("p(Lonely).");
  CHECK_THAT(errors, Contains("Lonely"));
}

TEST_CASE("a query that was cancelled beforehand does not run") {
  Engine engine;
  hornet::Query query = engine.query("assertz(ran)");
  query.cancel();
  CHECK_THROWS_AS(query.next(), hornet::Cancelled);
  CHECK_FALSE(query.next());
  engine.cancel();
  CHECK_FALSE(engine.once("current_predicate(ran/0)"));
}
