#include "io/stream.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

using namespace std::string_literals;

// Delivers so many bytes at a time, as a slow pipe would.
struct Trickle : Device {
  Trickle(std::string all, std::size_t at_once) : bytes(std::move(all)), step(at_once) {}
  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = bytes.copy(buffer.data(), std::min(step, buffer.size()));
    bytes.erase(0, count);
    return count;
  }
  std::string bytes;
  std::size_t step;
};

struct FullDisk : Device {
  void write(std::string_view /*bytes*/) override {
    throw std::system_error(std::make_error_code(std::errc::no_space_on_device));
  }
};

std::string encoded(std::string_view text, Encoding encoding) {
  std::string bytes;
  while (!text.empty()) REQUIRE(encode_character(bytes, take_character(text), encoding));
  return bytes;
}

struct Streams {
  std::string read(const std::string& bytes, std::size_t step = 4096) {
    InputStream stream(heap, std::make_unique<Trickle>(bytes, step));
    stream.on_misencoding = [&](const StreamPosition& place) { warnings.push_back(place); };
    return stream.read_rest();
  }

  Heap heap{std::size_t{16} << 20};
  std::vector<StreamPosition> warnings;
};

TEST_CASE_METHOD(Streams, "text is the same however it was saved and however it arrives") {
  const Encoding encoding = GENERATE(Encoding::utf8, Encoding::utf16le, Encoding::utf16be);
  const std::string end = GENERATE("\n", "\r\n", "\r");
  const std::size_t step = GENERATE(1, 2, 3, 4096);
  const std::string saved = "é€😀" + end + end + "plain and long enough" + end + "\x1A";
  const std::string bytes = std::string(byte_order_mark(encoding)) + encoded(saved, encoding);
  CHECK(read(bytes, step) == "é€😀\n\nplain and long enough\n");
  CHECK(warnings.empty());
}

TEST_CASE_METHOD(Streams, "bytes that are not UTF-8 are Windows-1252, with one warning") {
  CHECK(read("a\ncaf\xE9 \x80\x93 \xE9", GENERATE(1, 4096)) == "a\ncafé €“ é");
  REQUIRE(warnings.size() == 1);
  CHECK(warnings[0].line == 2);
  CHECK(warnings[0].column == 3);
}

TEST_CASE_METHOD(Streams, "broken UTF-16 is replaced") {
  CHECK(read("\xFF\xFE\x00\xD8x\x00y"s) == "\uFFFDx\uFFFD");
  CHECK(warnings.size() == 1);
}

TEST_CASE_METHOD(Streams, "a binary file is refused, but text may hold NUL and Ctrl-Z") {
  CHECK_THROWS_AS(read("\177ELF\2\1\1\0"s), PrologError);
  CHECK_THROWS_AS(read(encoded("fact(1).", Encoding::utf16le)), PrologError);
  CHECK(read("one\0two\x1A!"s) == "one\0two\x1A!"s);
}

TEST_CASE_METHOD(Streams, "the encoding can change before the bytes that need it") {
  InputStream stream(heap, memory_device("a\xC3\xA9\xE9"));
  stream.on_misencoding = [](const StreamPosition&) { FAIL("warned of text that was not read"); };
  CHECK(stream.get() == U'a');
  stream.set_encoding(Encoding::latin_1);
  CHECK(stream.read_rest() == "Ã©é");
}

TEST_CASE_METHOD(Streams, "every byte offset leads back to its character") {
  const Encoding encoding = GENERATE(Encoding::utf8, Encoding::utf16be);
  const std::array<std::string, 5> pieces{"a", "é", "😀", "\r\n", "bc"};
  std::mt19937 random(7);
  std::string text;
  while (text.size() < 20000) text += pieces.at(random() % pieces.size());
  InputStream stream(
      heap, memory_device(std::string(byte_order_mark(encoding)) + encoded(text, encoding)));
  std::vector<std::pair<std::int64_t, std::optional<char32_t>>> seen;
  while (!stream.at_end()) {
    const std::int64_t offset = stream.byte_offset();
    seen.emplace_back(offset, stream.get());
  }
  for (int trial = 0; trial < 200; ++trial) {
    const auto [offset, code] = seen[random() % seen.size()];
    stream.seek(offset, SeekOrigin::start);
    REQUIRE(stream.get() == code);
  }
}

TEST_CASE_METHOD(Streams, "the look-ahead doubles") {
  InputStream stream(heap, std::make_unique<Trickle>(std::string(1 << 20, 'a'), 4096));
  int fetches = 0;
  while (stream.fetch_more()) ++fetches;
  CHECK(stream.lookahead().size() == 1 << 20);
  CHECK(fetches <= 10);
}

TEST_CASE_METHOD(Streams, "output that cannot be written raises an error, and is remembered") {
  OutputStream stream(heap, std::make_unique<FullDisk>());
  stream.write("lost");
  CHECK_THROWS_AS(stream.flush(), PrologError);
  CHECK_NOTHROW(stream.close());
  CHECK(stream.loss() == std::errc::no_space_on_device);
}

TEST_CASE_METHOD(Streams, "a character that the encoding lacks is an error, and writes nothing") {
  OutputStream stream(heap);
  stream.set_encoding(Encoding::windows_1252);
  stream.write("€");
  CHECK_THROWS_AS(stream.write("aж"), PrologError);
  CHECK(stream.captured() == "\x80");
}

}  // namespace
}  // namespace hornet::detail
