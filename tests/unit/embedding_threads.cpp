// CI also runs this file under ThreadSanitizer; see tests/consumer.

#include <catch2/catch.hpp>
#include <future>
#include <hornet/hornet.hpp>

namespace {

// Touches the reader, libraries, tables, big integers, atoms, streams and the collector.
std::string work(int size, const hornet::Term& shared) {
  std::string output;
  hornet::Engine engine({.output = [&](std::string_view text) { output += text; }});
  engine.load_text(R"(
    :- table fib/2.
    fib(N, F) :- N < 2, !, F = N.
    fib(N, F) :- A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
  )");
  engine.define("twice", [](int number) { return 2 * number; });
  engine.once(R"(twice(Size, N), fib(N, F), numlist(1, N, Ns), maplist(atom_concat(a), Ns, _),
                 garbage_collect, random(_), dif(X, a), X = Shared, format("~d ~w", [F, X]))",
              {{"Size", size}, {"Shared", shared}});
  return output;
}

}  // namespace

TEST_CASE("two engines run on two threads") {
  const hornet::Term shared = std::vector{1, 2};
  auto first = std::async(std::launch::async, work, 50, shared);
  auto second = std::async(std::launch::async, work, 45, shared);
  CHECK(first.get() == "354224848179261915075 [1,2]");
  CHECK(second.get() == "2880067194370816120 [1,2]");
}

TEST_CASE("another thread cancels a query, whatever it catches") {
  hornet::Engine engine;
  std::promise<void> started;
  engine.define("started", [&] { started.set_value(); });
  engine.load_text("spin :- spin.  stubborn :- catch(spin, _, true), stubborn.");
  hornet::Query query = engine.query("started, stubborn");
  const bool by_engine = GENERATE(false, true);
  const auto canceller = std::async(std::launch::async, [&] {
    started.get_future().wait();
    by_engine ? engine.cancel() : query.cancel();
  });
  CHECK_THROWS_AS(query.next(), hornet::Cancelled);
  CHECK(engine.once("numlist(1, 100000, Ns), sum_list(Ns, 5000050000)"));
}
