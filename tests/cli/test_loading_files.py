"""Loading that depends on files: their names, their bytes, and their changing."""

from running import HornetTest

PROGRAM = "% café\nword('été').\nword(two).\n"
ANSWERS = "X = été\nX = two\n"


def rewrite(name, text):
    """A query that gives the file new text. The pause makes its time differ."""
    return f"sleep(0.02), open('{name}', write, _S), write(_S, '{text}'), close(_S), fail.\n"


class Names(HornetTest):
    def test_relative_to_the_loading_file(self):
        self.write("my día/main.pl", ":- [parts/first].\n")
        self.write("my día/parts/first.pro", ":- ensure_loaded('../second').\n")
        self.write("my día/second.pl", "found(here).\n")
        self.expect(["my día/main", "--query", "found(X)"], "X = here\n")

    def test_the_program_wins_over_a_folder_of_its_name(self):
        self.write("a/other.txt", "")
        self.write("a.pl", "a(1).\n")
        self.expect(["a", "--query", "a(X)"], "X = 1\n")

    def test_what_is_no_program_gets_one_message(self):
        self.write("folder/a.pl", "")
        self.write("binary.pl", b"\x7fELF\x02\x01\x01" + bytes(200))
        for name, cause in (("missing", "exist"), ("folder", "directory"), ("binary.pl", "binary")):
            with self.subTest(name):
                result = self.hornet(name, "-g", "main")
                self.assertEqual(result.returncode, 2)
                self.assertEqual(result.stderr.count("error"), 1, result.stderr)
                self.assertIn(cause, result.stderr.replace(name, "", 1))

    def test_a_module_named_like_a_library_that_is_in_use(self):
        uses = "maplist(succ, [1], L), append(L, L, M), catch(must_be(atom, M), _, print(M))"
        for name in ("lists", "apply", "error", "clpfd"):
            self.write("mine.pl", f":- module({name}, [hello/0]).\nhello :- write(mine).\n")
            goal = f"use_module(library({name})), {uses}, consult(mine), {name}:hello, {uses}"
            self.expect(["-g", goal, "-t", "halt"], "[2,2]mine[2,2]")

    def test_files_that_load_each_other(self):
        self.write("a.pl", ":- [b].\na(1).\n")
        self.write("b.pl", ":- [a].\nb(2).\n")
        self.expect(["a.pl", "--query", "a(X), b(Y)"], "X = 1, Y = 2\n")

    def test_a_file_that_includes_itself(self):
        self.write("a.pl", ":- include(a).\na(1).\n")
        self.expect(["a.pl", "--query", "a(X)"], "X = 1\n", 1, "include itself")


class Bytes(HornetTest):
    def test_as_people_save_them(self):
        for name, content in {
            "mark": b"\xef\xbb\xbf" + PROGRAM.encode(),
            "utf16": PROGRAM.encode("utf-16"),
            "crlf": PROGRAM.replace("\n", "\r\n").encode(),
            "cr": PROGRAM.replace("\n", "\r").encode(),
            "no last newline": PROGRAM.rstrip().encode(),
            "script": b"#!/usr/bin/env hornet\n" + PROGRAM.encode(),
            "ctrl-z": PROGRAM.encode() + b"\x1a",
            "declared": b":- encoding(iso_latin_1).\n" + PROGRAM.encode("latin-1"),
        }.items():
            with self.subTest(name):
                self.write("a.pl", content)
                self.expect(["a.pl", "--query", "word(X)"], ANSWERS)

    def test_latin_1_loads_with_a_warning(self):
        self.write("a.pl", PROGRAM.encode("latin-1"))
        self.expect(["a.pl", "--query", "word(X)"], ANSWERS, 0, "UTF-8")

    def test_that_warning_marks_the_place(self):
        self.write("a.pl", "a(1).\n% été".encode("latin-1"))
        self.expect(["a.pl", "--query", "a(X)"], "X = 1\n", 0, "    2 | % été\n      |   ^\n")

    def test_a_mistake_far_into_a_large_file(self):
        self.write("a.pl", "fact(some_long_atom, another_long_atom).\n" * 30000 + "a(.\nlast(1).\n")
        self.expect(["a.pl", "--query", "last(X)"], "X = 1\n", 1, "a.pl:30001:")


class Reloading(HornetTest):
    def test_before_any_file_is_loaded(self):
        for goal in ("make", "\\+ source_file(_)", "\\+ module_property(_, _)", "unload_file(a)"):
            with self.subTest(goal):
                self.expect(["--query", goal], "true\n")

    def test_make_reloads_what_changed(self):
        self.write("a.pl", "a(old).\ngone.\n:- include(part).\n")
        self.write("part.pl", "part(old).\n")
        self.write("b.pl", ":- write(once), nl.\n")
        queries = rewrite("part.pl", "part(new).") + "make, part(X).\n"
        queries += rewrite("a.pl", "a(new).") + "make, a(X), \\+ current_predicate(gone/0).\n"
        answers = "once\n" + "false.\n\nX = new.\n\n" * 2
        self.expect(["-q", "a.pl", "b.pl"], answers, stdin=queries)

    def test_importers_follow_a_reloaded_module(self):
        self.write("m.pl", ":- module(m, [m/1]).\nm(old).\n")
        self.write("a.pl", ":- use_module(m).\na(X) :- m(X).\n")
        queries = "a(X).\n" + rewrite("m.pl", ":- module(m, [m/1]). m(new).") + "make, a(X).\n"
        self.expect(["-q", "a.pl"], "X = old.\n\nfalse.\n\nX = new.\n\n", stdin=queries)

    def test_another_file_replaces_a_definition_with_a_warning(self):
        self.write("a.pl", ":- multifile both/1.\nboth(a).\none(a).\n")
        self.write("b.pl", ":- multifile both/1.\nboth(b).\none(b).\n")
        goal = "findall(_X, one(_X), One), findall(_Y, both(_Y), Both)"
        self.expect(["a.pl", "b.pl", "--query", goal], "One = [b], Both = [a, b]\n", 0, "one/1")


class Piped(HornetTest):
    def test_clauses_from_user(self):
        self.expect([], "true.\n\nX = 1.\n\n", stdin="[user].\na(1).\nend_of_file.\na(X).\n")

    def test_a_query_reads_the_lines_after_it(self):
        queries = "read_line_to_string(user_input, S).\nsome text\nX = 1"
        self.expect([], 'S = "some text".\n\nX = 1.\n\n', stdin=queries)

    def test_an_open_quote_does_not_swallow_later_queries(self):
        self.expect([], "Y = 2.\n\n", 0, "never closed", stdin='X = "abc.\nY = 2.\n')

    def test_at_most_100_answers(self):
        lines = self.hornet(stdin="between(1, inf, N).\n").stdout.splitlines()
        notice = "% Stopped after 100 answers; there may be more."
        self.assertEqual(lines[99:101], ["N = 100 ;", notice])
