"""`hornet check`, `--tree`, the tracer's keys, and where and how diagnostics are printed."""

import os
import pty
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from running import HORNET, HornetTest

FAMILY = """\
parent(tom, bob).
parent(bob, ann).
grandparent(X, Z) :- parent(X, Y), parent(Y, Z).
"""
needs_dot = unittest.skipUnless(shutil.which("dot"), "Graphviz is not installed")


class Check(HornetTest):
    def test_clean_file_is_silent_and_does_not_run(self):
        self.write("a.pl", ":- initialization(main).\n:- write(ran).\nmain :- write(ran).\n")
        self.expect(["check", "a.pl"], "")

    def test_reports_every_undefined_call(self):
        self.write("a.pl", "main :- zebra(1).\n:- initialization(start).\n")
        result = self.hornet("check", "a.pl")
        self.assertEqual(result.returncode, 1)
        self.assertEqual(
            result.stderr,
            "a.pl:1:9: warning: `zebra/1` is not defined\n"
            "    1 | main :- zebra(1).\n"
            "      |         ^^^^^^^^\n"
            "a.pl:2:19: warning: `start/0` is not defined\n"
            "    2 | :- initialization(start).\n"
            "      |                   ^^^^^\n",
        )

    def test_obeys_declarations_and_sees_all_files(self):
        self.write("a.pl", ":- op(700, xfx, likes).\n:- [b].\nmain :- tom likes X, c(X), d(X).\n")
        self.write("b.pl", ":- dynamic likes/2.\n:- assertz(d(1)), write(ran).\n")
        self.write("c.pl", "c(_).\n")
        self.expect(["check", "a.pl", "c.pl"], "")

    def test_obeys_directives_that_set_up_the_search_path(self):
        self.write("project/lib/util.pl", ":- module(util, [helper/0]).\nhelper.\n")
        self.write(
            "project/a.pl",
            ':- prolog_load_context(directory, D), atom_concat(D, "/lib", L),\n'
            "   asserta(user:file_search_path(app, L)).\n"
            ":- use_module(app(util)).\nmain :- helper.\n",
        )
        self.expect(["check", "project/a.pl"], "")

    def test_obeys_directives_that_compute_operators(self):
        for directive in (
            ":- forall(member(O, [p, q]), op(700, xfx, O)).",
            ":- maplist(op(700, xfx), [p, q]).",
            "word(p). word(q). :- word(O), op(700, xfx, O), fail ; true.",
            ":- current_op(P, T, =) -> catch(op(P, T, [p, q]), _, true).",
            ":- write(ran), X = [p, q], op(700, xfx, X), write(ran).",
        ):
            with self.subTest(directive):
                self.write("a.pl", directive + "\nfact(1 p 2, 3 q 4).\n")
                self.expect(["check", "a.pl"], "")

    def test_runs_nothing_else_on_the_way(self):
        self.write("b.pl", "getenv(_, p) :- write(ran).\n")
        for program in (
            ":- forall(member(O, [p]), (write(ran), op(700, xfx, O))).",
            ":- G = write(ran), G, op(700, xfx, p).",
            "member(p, _) :- write(ran).\n:- forall(member(O, [p]), op(700, xfx, O)).",
            "consult(_) :- write(ran).\n:- consult(b).",
            "place(b) :- write(ran).\n:- place(File), use_module(File).",
            ":- asserta((file_search_path(_, _) :- write(ran))), ignore(exists_source(a(b))).",
            ":- ignore(([b], getenv(name, O), op(700, xfx, O))).",
            ":- forall(between(1, inf, _), op(700, xfx, p)).",
        ):
            with self.subTest(program):
                self.write("a.pl", program + "\n")
                self.expect(["check", "a.pl"], "")

    def test_syntax_error_and_missing_file_give_status_1(self):
        self.write("a.pl", "p(.\n")
        self.expect(["check", "a.pl"], "", 1, "a.pl:1:")
        self.expect(["check", "absent.pl"], "", 1, "does not exist")

    def test_a_later_file_may_define_what_an_earlier_one_calls(self):
        self.write("a.pl", "parents(none).\nmain :- parent(_).\n")
        self.write("b.pl", "parent(tom).\n")
        self.expect(["-g", "main", "-t", "halt", "a.pl", "b.pl"], "")


class Diagnostics(HornetTest):
    def test_go_to_standard_error_without_colour(self):
        self.write("a.pl", "area(Size, Area) :- Area is Size * 2.\n")
        result = self.hornet("a.pl", "--query", "area(_, A)")
        self.assertEqual((result.stdout, result.returncode), ("", 2))
        self.assertIn("a.pl:1:21: instantiation error: `Size` is unbound", result.stderr)
        self.assertNotIn("\x1b", result.stderr)

    def error_on_a_terminal(self, **environment):
        reader, terminal = pty.openpty()
        self.addCleanup(os.close, reader)
        self.addCleanup(os.close, terminal)
        command = [HORNET, "--query", "X is foo"]
        subprocess.run(command, stderr=terminal, env={"TERM": "xterm", **environment}, timeout=60)
        return os.read(reader, 4096).decode()

    def test_are_coloured_on_a_terminal_unless_that_is_refused(self):
        self.assertIn("\x1b[1;31mtype error\x1b[0m", self.error_on_a_terminal())
        self.assertIn(": type error: `foo` is not a number", self.error_on_a_terminal(NO_COLOR="1"))

    def test_are_the_same_in_strict_mode(self):
        self.write("a.pl", FAMILY + "p(N) :- N > 0, M = N - 1, p(M), parnet(M, Whom).\n")
        goal = "why(grandparent(tom, _)), whynot(grandparent(bob, _)), p(_)"
        usual = self.hornet("a.pl", "--query", goal)
        strict = self.hornet("--iso", "a.pl", "--query", goal)
        self.assertIn("`N` is unbound", usual.stderr)
        self.assertEqual((strict.stdout, strict.stderr), (usual.stdout, usual.stderr))

    def test_a_flood_of_singletons_is_cut_short(self):
        self.write("a.pl", "".join(f"p({number}, X).\n" for number in range(1100)))
        errors = self.hornet("a.pl", "--query", "true").stderr
        self.assertEqual(errors.count("appears only once"), 1000)
        self.assertTrue(errors.endswith("warning: no more singleton variables are shown\n"))

    def test_control_characters_in_the_source_are_not_sent_on(self):
        self.write("a.pl", "p :- X is foo + 1, write(X). % \x1b[2J\n")
        self.assertNotIn("\x1b", self.hornet("a.pl", "--query", "p").stderr)


class Tree(HornetTest):
    def setUp(self):
        super().setUp()
        self.write("family.pl", FAMILY)

    def draw(self, goal, name, **environment):
        return self.hornet("family.pl", "--tree", goal, "-o", name, **environment)

    def test_dot_file(self):
        self.assertEqual(self.draw("grandparent(tom, Who)", "tree.dot").returncode, 0)
        text = (self.folder / "tree.dot").read_text(encoding="utf-8")
        self.assertIn('n0 -> n1 [label=" family.pl:3\\n {X = tom, Z = Who}"', text)
        self.assertIn("success: Who = ann", text)

    @needs_dot
    def test_text_stays_text_in_a_picture(self):
        goal = "X = '\"]; <b>&lt; \\\\N'"
        self.assertEqual(self.draw(goal, "a b;$x.svg").returncode, 0)
        picture = ElementTree.parse(self.folder / "a b;$x.svg")
        self.assertIn(goal, [element.text for element in picture.iter()])

    @needs_dot
    def test_png(self):
        self.draw("grandparent(tom, Who)", "tree.png")
        self.assertEqual((self.folder / "tree.png").read_bytes()[:4], b"\x89PNG")

    def test_says_when_dot_is_missing(self):
        result = self.draw("true", "tree.svg", PATH=str(self.folder))
        self.assertEqual(result.returncode, 2)
        self.assertIn("`dot` is not installed", result.stderr)

    def test_refuses_an_unknown_format_before_running(self):
        self.expect(["--tree", "write(ran)", "-o", "tree.doc"], "", 2, ".dot, .svg, .png")

    def test_infinite_trees_end_with_a_mark(self):
        self.write("loop.pl", "loop(X) :- nonvar(X), loop(s(X)).\n")
        for goal in ("loop(0)", "repeat", "repeat, fail", "length(_, _), fail"):
            result = self.hornet("loop.pl", "--tree", goal)
            self.assertEqual(result.returncode, 0)
            self.assertIn("... stopped after", result.stdout)


class TracerKeys(HornetTest):
    def trace(self, keys, goal="trace, grandparent(tom, Who), notrace, write(Who)"):
        self.write("family.pl", FAMILY)
        return self.hornet("-q", "family.pl", "-g", goal, "-t", "halt", stdin=keys)

    def test_creep_and_skip(self):
        result = self.trace("s\n\n")
        self.assertEqual(
            result.stderr,
            "   Call: (1) grandparent(tom, Who) ? skip\n"
            "   Exit: (1) grandparent(tom, ann) ? creep\n",
        )
        self.assertEqual(result.stdout, "ann")

    def test_leap_stops_at_a_spy_point(self):
        result = self.trace("l\nl\nn\n", "spy(parent/2), trace, grandparent(tom, Who), write(Who)")
        self.assertEqual(
            result.stderr,
            "   Call: (1) grandparent(tom, Who) ? leap\n"
            " * Call: (2) parent(tom, Y) ? leap\n"
            " * Exit: (2) parent(tom, bob) ? no debug\n",
        )
        self.assertEqual(result.stdout, "ann")

    def test_abort(self):
        result = self.trace("c\na\n")
        self.assertIn("   Call: (2) parent(tom, Y) ? abort\n", result.stderr)
        self.assertEqual(result.stdout, "")
        self.assertNotEqual(result.returncode, 0)

    def test_end_of_input_lets_the_trace_run_on(self):
        result = self.trace("")
        self.assertTrue(result.stderr.endswith("   Exit: (1) grandparent(tom, ann)\n"))
        self.assertEqual(result.stdout, "ann")
