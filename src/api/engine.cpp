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

// Decoded as any source is. The name may lack its extension.
std::string read_source(detail::Machine& machine, const std::string& path) {
  auto& streams = service<detail::StreamTable>(machine);
  std::error_code ignored;
  const bool is_bare = !std::filesystem::is_regular_file(path, ignored) &&
                       std::filesystem::is_regular_file(path + ".pl", ignored);
  detail::Stream& stream = streams.open(is_bare ? path + ".pl" : path, detail::OpenMode::read);
  const auto close = [&](detail::Stream* open) { streams.close(*open); };
  const std::unique_ptr<detail::Stream, decltype(close)> closer(&stream, close);
  return static_cast<detail::InputStream&>(stream).read_rest();
}

}  // namespace

Engine::Engine(const Options& options) : state_(std::make_shared<HostEngine>(options)) {}

void Engine::load_file(const std::string& path) {
  if (service<detail::SystemAccess>(state_->machine()).allowed) {
    return state_->load(path, [&] { call(Term::compound("consult", {path})); });
  }
  std::string text;
  state_->directly([&](Heap& /*heap*/) { text = read_source(state_->machine(), path); });
  load_text(text, path);
}

void Engine::load_text(std::string_view text, std::string_view name) {
  const Term source = name.empty() ? Term(state_->fresh_source_name()) : Term(name);
  state_->load(source, [&] { call(Term::compound("$load_text", {source, Term::string(text)})); });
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
    const auto source = text.as<std::string_view>();
    const detail::ReadResult read = syntax.read_whole(source, detail::atom::user);
    if (read.status == detail::ReadStatus::mistake) throw mistake_error(heap, read.mistake, source);
    parsed = to_host(heap, heap.cons(read.term, syntax.reader.variable_names()));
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

bool Engine::call(const Term& goal) {
  return detail::HostQuery(state_, goal, {}).next().has_value();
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
