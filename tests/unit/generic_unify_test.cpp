// hornet/unify.hpp: its laws, and its agreement with every solver in the engine.
#include <catch2/catch.hpp>
#include <deque>
#include <hornet/hornet.hpp>
#include <hornet/unify.hpp>
#include <random>
#include <string>

namespace {

struct Node {
  std::string name;  // a variable's begins with a capital
  std::vector<const Node*> arguments;
};
using Tree = const Node*;

struct Trees {
  using Expression = Tree;
  using Variable = std::string;
  using Symbol = std::string;

  static bool is_variable(Tree tree) { return tree->name[0] < 'a'; }
  static const Variable& variable(Tree tree) { return tree->name; }
  [[nodiscard]] Tree expression(const Variable& name) const { return build(name, {}); }
  static const Symbol& symbol(Tree tree) { return tree->name; }
  static const std::vector<Tree>& arguments(Tree tree) { return tree->arguments; }
  [[nodiscard]] Tree build(const Symbol& name, std::vector<Tree> arguments) const {
    return &arena->emplace_back(Node{name, std::move(arguments)});
  }

  std::shared_ptr<std::deque<Node>> arena = std::make_shared<std::deque<Node>>();
};

struct SharedTrees : Trees {
  static Tree node(Tree tree) { return tree; }
};

static_assert(hornet::SharingTheory<SharedTrees> && !hornet::SharingTheory<Trees>);

std::string text(Tree tree) {
  std::string result = tree->name;
  for (const Tree& argument : tree->arguments) {
    result += (&argument == tree->arguments.data() ? "(" : ",") + text(argument);
  }
  return tree->arguments.empty() ? result : result + ")";
}

template <class T>
std::string text(const hornet::Substitution<T>& bindings) {
  std::string result;
  for (const auto& [variable, value] : bindings) result += variable + "=" + text(value) + " ";
  return result;
}

// Few names, so that variables repeat, and earlier nodes are used again, so that they are shared.
class RandomTrees {
 public:
  RandomTrees(const Trees& trees, unsigned seed) : trees_(trees), random_(seed) {}

  Tree tree(int depth) {
    if (depth == 0 || below(10) < 3) return trees_.expression(below(8) == 0 ? "a" : variable());
    if (!made_.empty() && below(5) == 0) return made_[below(made_.size())];
    std::vector<Tree> arguments(below(8) == 0 ? 1 : 2);
    for (Tree& argument : arguments) argument = tree(depth - 1);
    return made_.emplace_back(trees_.build(below(12) == 0 ? "g" : "f", arguments));
  }

  template <class T>
  hornet::Substitution<T> substitution() {
    hornet::Substitution<T> bindings;
    for (int count = 0; count < 4; ++count) {
      if (const std::string name = variable(); !bindings.find(name)) bindings.bind(name, tree(1));
    }
    return bindings;
  }

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string variable() { return "X" + std::to_string(below(8)); }

  const Trees& trees_;
  std::mt19937 random_;
  std::vector<Tree> made_;
};

// f(X0, ..., Xn-1) and f(g(X1,X1), ..., g(Xn,Xn)), where Xn is the leaf.
std::pair<Tree, Tree> big(const Trees& trees, const std::string& prefix, int size, Tree leaf) {
  std::vector<Tree> variables;
  std::vector<Tree> pairs;
  for (int at = 0; at < size; ++at) {
    variables.push_back(trees.expression(prefix + std::to_string(at)));
    const Tree next = at + 1 == size ? leaf : trees.expression(prefix + std::to_string(at + 1));
    pairs.push_back(trees.build("g", {next, next}));
  }
  return {trees.build("f", variables), trees.build("f", pairs)};
}

constexpr std::string_view solvers = R"(
solver(flag, A, B, A) :-
    setup_call_cleanup(set_prolog_flag(occurs_check, true), A = B,
                       set_prolog_flag(occurs_check, false)).
solver(head, A, B, B) :-
    term_variables(A, Variables),
    retractall(head(_, _)),
    assertz(head(Variables, A)),
    setup_call_cleanup(set_prolog_flag(occurs_check, true), head(Variables, B),
                       set_prolog_flag(occurs_check, false)).
solver(builtin, A, B, A) :- unify_with_occurs_check(A, B).
solver(library, A, B, Instance) :- common_instance(A, B, Instance).
solver(Algorithm, A, B, Instance) :-
    member(Algorithm-Start, [martelli_montanari-[A = B], robinson-[]]),
    unification_steps(Algorithm, [A = B], Steps),
    last([step(_, _, Start)|Steps], step(_, _, S)),
    S \== fail,
    apply_substitution(S, A, Instance).

dissenter(A, B, Instances, Solver) :-
    member(Solver, [flag, head, builtin, library, martelli_montanari, robinson]),
    findall(Instance, solver(Solver, A, B, Instance), Found),
    Found \=@= Instances.
)";

}  // namespace

TEMPLATE_TEST_CASE("generic unification obeys its laws", "", Trees, SharedTrees) {
  const TestType trees;
  int solved = 0;
  for (unsigned seed = 0; seed < 1000; ++seed) {
    RandomTrees random(trees, seed);
    const Tree left = random.tree(3);
    const Tree right = random.tree(3);
    CAPTURE(text(left), text(right));
    hornet::Substitution<TestType> bindings;
    const auto outcome = hornet::unify(trees, left, right, bindings);
    if (const auto* clash = outcome.clash()) {
      REQUIRE((clash->left->name != clash->right->name ||
               clash->left->arguments.size() != clash->right->arguments.size()));
    } else if (const auto* occurs = outcome.occurs()) {
      REQUIRE(text(occurs->expression).find(occurs->variable, 1) != std::string::npos);
    }
    if (!outcome) {
      REQUIRE(bindings.empty());
      continue;
    }
    ++solved;
    const auto mgu = hornet::resolve(trees, bindings);
    const Tree instance = hornet::substitute(trees, mgu, left);
    REQUIRE(text(instance) == text(hornet::resolve(trees, bindings, right)));
    REQUIRE(text(hornet::compose(trees, mgu, mgu)) == text(mgu));
    const auto matched = hornet::match(trees, right, instance);
    REQUIRE(matched);
    REQUIRE(text(hornet::substitute(trees, *matched, right)) == text(instance));
  }
  REQUIRE(solved > 200);
  REQUIRE(solved < 800);
}

TEST_CASE("generic composition acts as one substitution after another") {
  const SharedTrees trees;
  for (unsigned seed = 0; seed < 300; ++seed) {
    RandomTrees random(trees, seed);
    const auto first = random.substitution<SharedTrees>();
    const auto second = random.substitution<SharedTrees>();
    const auto third = random.substitution<SharedTrees>();
    Tree tree = random.tree(4);
    const auto from_left = hornet::compose(trees, hornet::compose(trees, first, second), third);
    const auto from_right = hornet::compose(trees, first, hornet::compose(trees, second, third));
    const std::string by_left = text(hornet::substitute(trees, from_left, tree));
    REQUIRE(by_left == text(hornet::substitute(trees, from_right, tree)));
    for (const auto& step : {first, second, third}) tree = hornet::substitute(trees, step, tree);
    REQUIRE(by_left == text(tree));
  }
}

TEST_CASE("the generic header, the engine and the derivations agree") {
  hornet::Engine engine;
  engine.load_text(solvers);
  const SharedTrees trees;
  for (unsigned seed = 0; seed < 400; ++seed) {
    RandomTrees random(trees, seed);
    const Tree left = random.tree(3);
    const Tree right = random.tree(3);
    const auto instance = hornet::common_instance(trees, left, right);
    const std::string goal = "dissenter(" + text(left) + ", " + text(right) + ", [" +
                             (instance ? text(*instance) : "") + "], Solver)";
    CAPTURE(goal);
    REQUIRE_FALSE(engine.once(goal).has_value());
  }
  REQUIRE(engine.once("dissenter(f(X), f(a), [f(b)], Solver)").has_value());
}

TEMPLATE_TEST_CASE("a generic substitution is extended, undone and checked", "", Trees,
                   SharedTrees) {
  const TestType trees;
  const Tree x = trees.expression("X");
  const Tree y = trees.expression("Y");
  const Tree a = trees.build("a", {});
  const auto f = [&](const std::vector<Tree>& arguments) { return trees.build("f", arguments); };
  hornet::Substitution<TestType> bindings;
  REQUIRE(hornet::unify(trees, x, f({y}), bindings));
  const auto mark = bindings.mark();
  REQUIRE(hornet::unify(trees, x, f({a}), bindings));
  REQUIRE(text(bindings) == "X=f(Y) Y=a ");
  bindings.undo(mark);

  const auto outcome = hornet::unify(trees, y, f({x}), bindings);
  REQUIRE(outcome.occurs() != nullptr);
  REQUIRE(text(outcome.occurs()->expression) == "f(f(Y))");
  REQUIRE(text(bindings) == "X=f(Y) ");
  REQUIRE_THROWS_AS(bindings.bind("X", a), std::invalid_argument);

  bindings.bind("Y", x);
  REQUIRE_THROWS_AS(hornet::resolve(trees, bindings, x), std::invalid_argument);
  REQUIRE_THROWS_AS(hornet::resolve(trees, bindings), std::invalid_argument);

  REQUIRE_FALSE(hornet::match(trees, f({x, x}), f({a, y})));
  REQUIRE_FALSE(hornet::match(trees, f({a}), f({x})));
  REQUIRE(text(hornet::match(trees, f({x}), f({f({x})})).value_or(bindings)) == "X=f(X) ");
}

TEST_CASE("generic unification keeps to the size in memory, at any depth") {
  constexpr int size = 20000;
  const SharedTrees trees;
  const Tree leaf = trees.expression("Leaf");
  const auto [xs, x_pairs] = big(trees, "X", size, leaf);
  const auto [ys, y_pairs] = big(trees, "Y", size, leaf);
  hornet::Substitution<SharedTrees> bindings;
  REQUIRE(hornet::unify(trees, xs, x_pairs, bindings));
  REQUIRE(hornet::unify(trees, y_pairs, ys, bindings));
  const Tree one = hornet::resolve(trees, bindings, xs->arguments[0]);
  const Tree other = hornet::resolve(trees, bindings, ys->arguments[0]);
  REQUIRE(one->arguments[0] == one->arguments[1]);
  REQUIRE(hornet::unify(trees, one, other, bindings));
  REQUIRE(hornet::match(trees, one, other));
  REQUIRE(hornet::unify(trees, leaf, one, bindings).occurs() != nullptr);
  REQUIRE(bindings.size() == std::size_t{2} * size);
}
