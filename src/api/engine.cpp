// engine.cpp: hornet::Engine.

#include <algorithm>
#include <filesystem>

#include "api/host_engine.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/system_access.hpp"

namespace hornet {
namespace {

using detail::Heap;
using detail::HostEngine;
using detail::service;

void run_loader(const std::shared_ptr<HostEngine>& engine, const Term& source, const Term& goal) {
  const Term qualified = Term::compound(":", {"user", goal});
  engine->load(source, [&] { detail::HostQuery(engine, qualified, {}).next(); });
}

// Decoded as any source is. The name may lack its extension.
std::string read_source(detail::Machine& machine, const std::string& path) {
  auto& streams = service<detail::StreamTable>(machine);
  std::error_code ignored;
  const bool is_bare = !std::filesystem::is_regular_file(path, ignored) &&
                       std::filesystem::is_regular_file(path + ".pl", ignored);
  detail::InputStream& stream = streams.open_input(is_bare ? path + ".pl" : path);
  const auto close = [&](detail::InputStream* open) { streams.close(*open); };
  const std::unique_ptr<detail::InputStream, decltype(close)> closer(&stream, close);
  return stream.read_rest();
}

}  // namespace

Engine::Engine(const Options& options) : state_(std::make_shared<HostEngine>(options)) {}

void Engine::load_file(const std::string& path) {
  if (service<detail::SystemAccess>(state_->machine()).allowed) {
    return run_loader(state_, path, Term::compound("consult", {path}));
  }
  std::string text;
  state_->directly([&](Heap& /*heap*/) { text = read_source(state_->machine(), path); });
  load_text(text, path);
}

void Engine::load_text(std::string_view text, std::string_view name) {
  const Term source = name.empty() ? Term(state_->fresh_source_name()) : Term(name);
  run_loader(state_, source, Term::compound("$load_text", {source, Term::string(text)}));
}

void Engine::add_clause(const Term& clause) {
  state_->directly([&](Heap& heap) {
    state_->machine().database.add_clause(detail::atom::user, from_host(heap, clause),
                                          detail::Addition::assertz);
  });
}

Query Engine::query(std::string_view goal, const Bindings& inputs) {
  const Term text = Term::string(goal);
  std::optional<Term> parsed;
  state_->directly([&](Heap& heap) {
    auto& syntax = service<detail::SyntaxState>(state_->machine());
    const detail::Term term = syntax.parse(text.as<std::string_view>());
    parsed =
        to_host(heap, heap.compound(detail::atom::minus, {term, syntax.reader.variable_names()}));
  });

  Bindings variables;
  for (const Term& pair : (*parsed)[1].as<std::vector<Term>>()) {
    variables.emplace_back(pair[0].name(), pair[1]);
  }
  Term whole = (*parsed)[0];
  for (const auto& [name, value] : inputs) {
    const auto variable = std::ranges::find(variables, name, &Bindings::value_type::first);
    if (variable == variables.end())
      throw std::invalid_argument("The query has no variable " + name);
    whole = Term::compound(",", {Term::compound("=", {variable->second, value}), whole});
  }
  return Query(std::make_unique<detail::HostQuery>(state_, whole, variables));
}

void Engine::define_relation(std::string_view name, std::size_t arity, Relation relation) {
  const Term atom(name);
  state_->directly([&](Heap& heap) {
    if (arity > detail::max_arity) throw detail::representation_error("max_arity");
    define_host_predicate(*state_, {from_host(heap, atom).atom(), arity}, std::move(relation));
  });
}

void Engine::cancel() { state_->cancel(nullptr); }

}  // namespace hornet
