// reader_fuzzer.cpp: a libFuzzer target for the reader and the writer. `tests/fuzz/run` runs it.
//
// The first byte chooses the options, and the rest is a program. Beyond not crashing: reading
// always moves on, a stream's answer does not depend on where its buffer ends, and whatever is read
// can be written and read back.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "syntax/grammar_rules.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

void expect(bool holds, const char* law, const std::string& text = "") {
  if (holds) return;
  std::fprintf(stderr, "broken: %s\n%s\n", law, text.c_str());
  std::abort();
}

// As a stream delivers it: a stray byte becomes the character with that code.
std::string decoded(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) append_character(text, take_character(bytes));
  return text;
}

class Session {
 public:
  Session() {
    using enum OperatorType;
    for (const auto& [name, definition] : {std::pair{"p", Operator{200, xf}},
                                           {"q", {700, yf}},
                                           {"q", {700, fy}},
                                           {"r", {700, yfx}},
                                           {"r", {900, fx}},
                                           {"R", {200, fy}},
                                           {"!", {100, xf}}}) {
      operators_.define(atom::user, heap_.atom(name), definition);
    }
  }

  void run(std::uint8_t choices, const std::string& text) {
    heap_.iso = (choices & 1) != 0;
    const ReadOptions options{.conversion = (choices & 14) == 14 ? &conversion_ : nullptr,
                              .standard = heap_.iso,
                              .positions = (choices & 16) != 0,
                              .full_stop_optional = (choices & 32) != 0,
                              .program = (choices & 64) != 0};
    Term* const empty = heap_.top;
    for (std::size_t offset = 0; offset < text.size(); heap_.top = empty) {
      const ReadResult result = reader_.read(text, offset, options);
      expect(result.end > offset && result.end <= text.size(), "reading moves on");
      expect(result.mistake.from <= result.mistake.to && result.mistake.to <= text.size(),
             "a mistake lies in the text");
      check_partial_text(text, offset, options, result);
      if (result.status == ReadStatus::term) check_term(result.term);
      offset = result.end;
    }
    heap_.atoms.sweep();
  }

 private:
  void check_partial_text(std::string_view text, std::size_t offset, ReadOptions options,
                          const ReadResult& whole) {
    std::size_t cut = offset + text.size() % (whole.end - offset + 1);
    while (cut < text.size() && !starts_character(text[cut])) ++cut;
    options.more_may_follow = true;
    const ReadResult part = reader_.read(text.substr(0, cut), offset, options);
    expect(part.status == ReadStatus::incomplete ||
               (part.status == whole.status && part.end == whole.end),
           "a partial text reads as the whole one");
  }

  void check_term(Term term) {
    const std::string written = term_text(heap_, operators_, term, {.quoted = true});
    const ReadResult again =
        reader_.read(written, 0, {.standard = heap_.iso, .full_stop_optional = true});
    expect(again.status == ReadStatus::term && again.end == written.size() &&
               canonical(again.term) == canonical(term),
           "written text reads back", written);
    try {
      if (term.is(atom::grammar_arrow, 2)) translate_grammar_rule(heap_, term);
    } catch (const PrologError& error) {
      expect(!error.name.empty(), "a bad rule raises an ISO error");
    }
  }

  std::string canonical(Term term) { return term_text(heap_, operators_, term, canonical_style); }

  Heap heap_{std::size_t{64} << 20};
  Operators operators_{heap_.atoms};
  Reader reader_{heap_, operators_};
  CharacterMap conversion_{{'a', U'é'}, {U'é', '\''}, {'#', '%'}};
};

}  // namespace
}  // namespace hornet::detail

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace hornet::detail;
  static Session session;
  if (size > 0) session.run(data[0], decoded({reinterpret_cast<const char*>(data) + 1, size - 1}));
  return 0;
}
