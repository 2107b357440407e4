// A document store that keeps its data in C++ and its access policy in Prolog. The policy can be
// edited without recompiling, answers "who can?" as well as "may she?", and gives its reasons.

#include <hornet/hornet.hpp>
#include <iostream>
#include <map>
#include <optional>
#include <string>

namespace {

constexpr const char* policy = R"(
  % Groups may contain each other, even in a circle: tabling makes the search end.
  :- table within/2.
  within(Member, Group) :- member_of(Member, Group).
  within(Member, Group) :- within(Member, Inner), member_of(Inner, Group).

  may(User, _, Document, owner) :- owner(Document, User).
  may(User, Action, Document, granted_to(Group)) :-
      grant(Group, Action, Document),
      user(User),
      within(User, Group),
      ( Action == edit -> office_hours ; true ).

  office_hours :- hour(Hour), between(9, 17, Hour).
)";

void check(hornet::Engine& engine, const std::string& user, const std::string& action,
           const std::string& document) {
  // Values go in as terms, so nothing in a name can change the query.
  const auto answer = engine.once("may(User, Action, Document, Why)",
                                  {{"User", user}, {"Action", action}, {"Document", document}});
  std::cout << user << (answer ? " may " : " may not ") << action << ' ' << document;
  if (answer) std::cout << ": " << (*answer)["Why"].to_string();
  std::cout << '\n';
}

}  // namespace

int main() {
  const std::map<std::string, std::string> owners{{"budget.ods", "carol"}, {"plan.md", "alice"}};
  int hour = 10;

  // A faulty policy can neither run for ever nor touch a file.
  hornet::Engine engine({.memory_limit = 64 << 20, .inference_limit = 1'000'000});
  engine.load_text(policy, "policy");
  engine.define("hour", [&] { return hour; });
  engine.define("owner", [&](const std::string& document) -> std::optional<std::string> {
    const auto entry = owners.find(document);
    if (entry == owners.end()) return std::nullopt;
    return entry->second;
  });

  for (const char* user : {"alice", "bob", "carol"}) engine.add_fact("user", {user});
  engine.add_fact("member_of", {"alice", "engineers"});
  engine.add_fact("member_of", {"bob", "auditors"});
  engine.add_fact("member_of", {"engineers", "staff"});
  engine.add_fact("member_of", {"auditors", "staff"});
  engine.add_fact("grant", {"staff", "read", "budget.ods"});
  engine.add_fact("grant", {"auditors", "edit", "budget.ods"});

  check(engine, "bob", "edit", "budget.ods");
  check(engine, "alice", "edit", "budget.ods");
  hour = 23;
  check(engine, "bob", "edit", "budget.ods");

  std::cout << "Readers of budget.ods:";
  for (const auto& answer : engine.query("may(Who, read, File, _)", {{"File", "budget.ods"}})) {
    std::cout << ' ' << answer["Who"].as<std::string>();
  }
  std::cout << '\n';

  try {
    engine.once("delete_file('budget.ods')");
  } catch (const hornet::Error& error) {
    std::cout << "Refused: " << error.term()[0].to_string() << '\n';
  }
}
