// sources.hpp: the program texts that are being loaded, and those that have been.
//
// Offsets count bytes of a source's decoded text. stdlib/system/load.pl drives the loading.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "database/database.hpp"
#include "io/stream.hpp"
#include "machine/args.hpp"
#include "syntax/reader.hpp"

namespace hornet::detail {

// One text that is being loaded.
struct Source {
  Atom file;
  Atom owner;  // whose reloading removes the clauses: the file, the one that includes it, or []
  StoredTerm stream;
  std::size_t consumed = 0;
  Origin origin{};                                   // of the term that was read last
  const Predicate* previous = nullptr;               // that was given a clause last
  std::unordered_set<const Predicate*> scattered{};  // found to be discontiguous
};

class Sources : public Service {
 public:
  explicit Sources(Machine& machine) : machine_(machine) {}

  void open(Atom file, Atom owner, Term stream);
  void close();
  [[nodiscard]] bool is_loading() const { return !open_.empty(); }
  // The innermost.
  Source& current();
  InputStream& input();
  // Moves the current source on, and remembers the text that it passes.
  void consume(InputStream& stream, std::size_t bytes);

  // The text as it was loaded, if it can still be had.
  std::optional<std::string> text(Atom file);

  Atom module = atom::user;  // that clauses and queries are read into
  bool lints = true;         // the flag `lint`
  bool warns_of_singletons = true;
  bool warns_of_discontiguous = true;

 private:
  // A longer text is read again from its file when it is needed.
  static constexpr std::size_t longest_kept = std::size_t{1} << 20;

  Machine& machine_;
  std::vector<Source> open_;
  std::unordered_map<Atom, std::string> texts_;
  std::string* kept_ = nullptr;  // the text of the current source, unless that is too long
};

}  // namespace hornet::detail
