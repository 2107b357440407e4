#include <catch2/catch.hpp>
#include <memory>
#include <set>
#include <string>

#include "builtins/embedded.hpp"
#include "builtins/registry.hpp"
#include "machine/query.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

std::string indicator(std::string_view name, std::size_t arity) {
  return std::string(name) + "/" + std::to_string(arity);
}

// What the reader finds in the library's header, after loading it.
std::set<std::string> declared_exports(Machine& machine, const EmbeddedLibrary& library) {
  Heap& heap = machine.heap;
  const Term name = heap.atom(library.name);
  const Term exports = heap.variable();
  const Term goal =
      heap.compound(atom::comma, {heap.compound("$load_library", {name}),
                                  heap.compound("$library", {name, heap.variable(), exports})});
  Query query(machine, goal, exports);
  REQUIRE(query.next());
  std::set<std::string> declared;
  for (const Term item : list_items(query.held())) {
    if (item.arity() != 2) continue;
    const Functor functor(item.arg(0).atom(),
                          item.arg(1).small_value() + (item.is(atom::slash_slash, 2) ? 2 : 0));
    const std::string text = indicator(heap.text(functor.name()), functor.arity());
    INFO(text);
    const Predicate& predicate = machine.database.predicate(heap.atom(library.module), functor);
    CHECK((predicate.is_own() || predicate.import != nullptr));
    declared.insert(text);
  }
  return declared;
}

TEST_CASE("every library loads, defines its exports, and is indexed by them") {
  const auto machine = std::make_unique<Machine>();
  define_all_builtins(*machine);
  for (const EmbeddedLibrary& library : embedded_libraries()) {
    INFO(library.name);
    std::set<std::string> indexed;
    for (const EmbeddedExport& entry : embedded_exports()) {
      if (&embedded_libraries()[entry.library] != &library) continue;
      indexed.insert(indicator(entry.name, entry.arity));
    }
    const std::set<std::string> declared = declared_exports(*machine, library);
    const bool is_part = library.module.starts_with('$') && !library.name.starts_with("system/");
    CHECK(indexed == (is_part ? std::set<std::string>() : declared));
  }
}

TEST_CASE("the index is sorted, and only a last resort repeats an export") {
  CHECK(std::ranges::is_sorted(embedded_exports(), {}, &EmbeddedExport::name));
  std::set<std::string> seen;
  for (const EmbeddedExport& entry : embedded_exports()) {
    const std::string_view library = embedded_libraries()[entry.library].name;
    INFO(library << " exports " << entry.name << "/" << entry.arity);
    const bool is_new = seen.insert(indicator(entry.name, entry.arity)).second;
    CHECK((is_new || library == "clpfd" || library.starts_with("dcg/")));
  }
}

}  // namespace
}  // namespace hornet::detail
