// query.cpp: hornet::Query.

#include "api/host_engine.hpp"

namespace hornet {
namespace detail {

HostQuery::HostQuery(std::shared_ptr<HostEngine> engine, const HostTerm& goal,
                     const Bindings& variables)
    : engine_(std::move(engine)) {
  std::vector<HostTerm> values;
  for (const auto& [name, value] : variables) {
    names_.push_back(name);
    values.push_back(value);
  }
  unstarted_ = HostTerm::compound("-", {goal, HostTerm::compound("values", std::move(values))});
}

std::optional<Answer> HostQuery::next() {
  if (cut_short_) throw std::logic_error("The query ended with the predicate that began it");
  if (unstarted_) open_ = &engine_->open(*std::exchange(unstarted_, std::nullopt), *this);
  if (open_ == nullptr) return std::nullopt;
  if (!engine_->is_newest(*open_) || open_->running) {
    throw std::logic_error("The query is running, or one that began later is unfinished");
  }
  const auto end = [](HostQuery* query) { query->finish(); };
  std::unique_ptr<HostQuery, decltype(end)> unless_more(this);
  if (cancelled_) throw Cancelled();
  const std::optional<HostTerm> found = engine_->advance(*open_);
  if (found && open_->query->may_have_more()) static_cast<void>(unless_more.release());
  if (!found) return std::nullopt;

  Answer answer{{}, (*found)[1].as<std::vector<HostTerm>>()};
  for (std::size_t at = 0; at < names_.size(); ++at) {
    answer.bindings.emplace_back(names_[at], (*found)[0][at]);
  }
  return answer;
}

void HostQuery::finish() {
  if (open_ != nullptr) engine_->drop(*std::exchange(open_, nullptr));
}

}  // namespace detail

Query::Query(std::unique_ptr<detail::HostQuery> state) : state_(std::move(state)) {}
Query::Query(Query&& other) noexcept = default;
Query& Query::operator=(Query&& other) noexcept = default;
Query::~Query() = default;

std::optional<Answer> Query::next() { return state_ ? state_->next() : std::nullopt; }

void Query::cancel() {
  if (state_) state_->cancel();
}

}  // namespace hornet
