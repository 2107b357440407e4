#include <algorithm>
#include <catch2/catch.hpp>

#include "compile/assembler.hpp"
#include "compile/fusion.hpp"
#include "compile/liveness.hpp"

using namespace hornet::detail;

TEST_CASE("liveness follows both ways out of a test, and sees the frame") {
  Assembler assembler;
  const Label otherwise = assembler.label();
  assembler.emit(Op::test_type, 0, types::atom, otherwise);
  assembler.emit(Op::save, 3, 1);
  assembler.emit(Op::load, 1, 4);
  assembler.emit(Op::leave);
  assembler.place(otherwise);
  assembler.emit(Op::load, 2, 5);
  assembler.emit(Op::get_value, 5, 6);
  assembler.emit(Op::leave);
  Code code;
  assembler.finish(code);

  const Liveness live = analyse_liveness(code.words.data());
  CHECK(live.registers == std::vector<Word>{0, 3, 6});
  CHECK(live.slots == std::vector<Word>{2});
  CHECK(live.has_frame);
}

TEST_CASE("a fused run still reads as its plain instructions") {
  Assembler assembler;
  assembler.emit(Op::allocate, 2);
  assembler.emit(Op::save, 0, 0);
  assembler.emit(Op::save, 1, 1);
  assembler.emit(Op::leave);
  Code code;
  assembler.finish(code);

  const Word* start = code.words.data();
  CHECK(parts_of(static_cast<Op>(*start)).size() > 1);
  CHECK(plain_op(start) == Op::allocate);
  CHECK_FALSE(analyse_liveness(start).has_frame);
}
