"""The prompt, through a pseudo-terminal."""

import fcntl
import os
import re
import select
import struct
import subprocess
import termios
import time

from running import HORNET, HornetTest

CTRL_C, CTRL_D, UP, LEFT = "\x03", "\x04", "\x1b[A", "\x1b[D"
ESCAPE_SEQUENCE = re.compile(r"\x1b\[[0-9;?]*[A-Za-z@]|\r")
COLUMNS = 60


class Terminal:
    def __init__(self, folder, arguments):
        self.master, slave = os.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", 24, COLUMNS, 0, 0))
        environment = {**os.environ, "HOME": str(folder), "TERM": "xterm", "LC_ALL": "C"}
        environment.pop("HORNET_HISTORY", None)
        self.child = subprocess.Popen(
            [HORNET, *arguments],
            stdin=slave,
            stdout=slave,
            stderr=slave,
            cwd=folder,
            env=environment,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(slave)
        self.unread = b""

    def close(self):
        self.child.kill()
        self.child.wait()
        os.close(self.master)

    def type(self, keys):
        """Waits first until Hornet takes keys one by one, as it does at the prompt."""
        deadline = time.monotonic() + 30
        while termios.tcgetattr(self.master)[3] & termios.ICANON:
            assert time.monotonic() < deadline, "no key is being waited for"
            time.sleep(0.005)
        self.send(keys)

    def send(self, keys):
        os.write(self.master, keys.encode())

    def see(self, wanted):
        """Returns what was shown up to the end of the wanted text."""
        deadline = time.monotonic() + 30
        while wanted not in (shown := ESCAPE_SEQUENCE.sub("", self.unread.decode(errors="ignore"))):
            ready, _, _ = select.select([self.master], [], [], max(0, deadline - time.monotonic()))
            assert ready, f"waited for {wanted!r}, and saw {shown!r}"
            self.unread += os.read(self.master, 65536)
        before, _, after = shown.partition(wanted)
        self.unread = after.encode()
        return before + wanted

    def ask(self, keys, wanted):
        self.type(keys)
        return self.see(wanted)


class Prompt(HornetTest):
    def start(self, *arguments):
        terminal = Terminal(self.folder, arguments)
        self.addCleanup(terminal.close)
        self.greeting = terminal.see("?- ")
        return terminal

    def test_banner_and_leaving(self):
        terminal = self.start()
        self.assertIn("Hornet", self.greeting)
        terminal.type(CTRL_D)
        self.assertEqual(terminal.child.wait(30), 0)
        self.start("-q")
        self.assertEqual(self.greeting, "?- ")

    def test_answers_come_one_by_one(self):
        terminal = self.start()
        terminal.ask("member(X, [a, b, c, d]), Y = 1.\r", "\nX = a,\nY = 1 ")
        terminal.ask(";", ";\nX = b,\nY = 1 ")
        terminal.ask(" ", ";\nX = c,\nY = 1 ")
        terminal.ask("\r", ".\n\n?- ")
        terminal.ask("X = é ; fail.\r", "\nX = é ")
        terminal.ask(";", ";\nfalse.\n\n?- ")

    def test_a_query_over_several_lines_is_recalled_whole(self):
        terminal = self.start()
        terminal.ask("X is 1 +\r", "|    ")
        terminal.ask("2.\r", "X = 3.\n\n?- ")
        terminal.ask(UP + LEFT + "0\r", "X = 21.\n\n?- ")

    def test_history_outlasts_the_run(self):
        self.start().ask("X is 6 * 7.\r", "X = 42.\n\n?- ")
        self.start().ask(UP + "\r", "X = 42.")

    def test_ctrl_c_stops_a_query(self):
        terminal = self.start()
        for waiting in ("repeat, fail", "sleep(100)", "read(_)"):
            terminal.ask(f"X is 6 * 7, writeln(X), {waiting}.\r", "42\n")
            terminal.send(CTRL_C)
            self.assertIn("the query was interrupted", terminal.see("\n\n?- "))
        terminal.ask("X = on.\r", "\nX = on.")

    def test_a_second_ctrl_c_stops_a_query_that_catches_everything(self):
        terminal = self.start()
        for busy in ("repeat, fail", "sleep(100)"):
            goal = f"repeat, X is 6 * 7, catch((writeln(X), {busy}), _, fail)"
            terminal.ask(goal + ".\r", "42\n")
            terminal.send(CTRL_C)
            terminal.see("42\n")
            terminal.send(CTRL_C)
            terminal.see("the query was interrupted\n\n?- ")

    def test_ctrl_c_after_an_answer_stops_quietly(self):
        terminal = self.start()
        terminal.ask("member(X, [a, b]).\r", "\nX = a ")
        self.assertNotIn("error", terminal.ask(CTRL_C, ".\n\n?- "))

    def test_ctrl_c_drops_a_line(self):
        terminal = self.start()
        terminal.ask("foo(\r", "|    ")
        terminal.ask("bar", "bar")
        terminal.ask(CTRL_C, "?- ")
        terminal.ask("X is 1 + 1.\r", "X = 2.")

    def test_ctrl_c_is_heard_while_the_editor_is_busy(self):
        terminal = self.start()
        for keys in ["x" * 1000, "xa\t\t\t\t"] * 10:
            terminal.ask(keys, "x")
            terminal.send(CTRL_C)
            terminal.see("^C\n?- ")
        terminal.ask("X is 1 + 1.\r", "X = 2.")

    def test_tab_completes_predicates_and_files(self):
        self.write("royal_family.pl", "grandparent(ann).\n")
        terminal = self.start()
        terminal.ask("[roy\t].\r", "true.\n\n?- ")
        terminal.ask("grandp\t(X).\r", "X = ann.\n\n?- ")
        terminal.ask("X = 'roy\t'.\r", "\nX = 'royal_family.pl'.\n\n?- ")
        self.assertIn("atom_chars", terminal.ask("atom_c\t", "atom_concat"))

    def test_the_tracer_obeys_its_keys(self):
        self.write("steps.pl", "top :- first, second, third.\nfirst :- inner.\nsecond.\nthird.\ninner.\n")
        terminal = self.start("steps.pl")
        terminal.ask("spy(third/0), trace, top.\r", "Call: (1) top ? ")
        terminal.ask("\r", "creep\n   Call: (2) first ? ")
        terminal.ask("s", "skip\n   Exit: (2) first ? ")
        terminal.ask("l", "leap\n * Call: (2) third ? ")
        self.assertIn("abort the query", terminal.ask("h", " * Call: (2) third ? "))
        self.assertIn("the query was interrupted", terminal.ask("a", "\n\n?- "))
        terminal.ask("trace, top.\r", "Call: (1) top ? ")
        terminal.ask("n", "no debug\ntrue.\n\n?- ")
        terminal.ask("trace, top.\r", "Call: (1) top ? ")
        self.assertIn("the query was interrupted", terminal.ask(CTRL_C, "\n\n[debug] ?- "))

    def test_clauses_from_user(self):
        terminal = self.start()
        terminal.ask("[user].\r", "|: ")
        terminal.send("likes(ann, tea).\r")
        terminal.see("|: ")
        terminal.send(CTRL_D)
        terminal.see("true.\n\n?- ")
        terminal.ask("?- likes(ann, X).\r", "X = tea.")

    def test_a_query_leaves_the_input_fit_for_the_next(self):
        terminal = self.start()
        for fact in ("z(1)", "y(5)"):
            terminal.ask("[user].\r", "|: ")
            terminal.send(fact + ".\r")
            terminal.see("|: ")
            terminal.send(CTRL_D)
            terminal.see("true.\n\n?- ")
        terminal.ask("y(Y), read(X), member(Z, [a, b]).\r", "|: ")
        terminal.send("bob.\r")
        terminal.see("Y = 5,\nX = bob,\nZ = a ")
        terminal.ask(";", "Z = b.\n\n?- ")
        terminal.ask("read(X).\r", "|: ")
        terminal.send("ann.\r")
        terminal.see("X = ann.\n\n?- ")
        terminal.ask("read_line_to_string(user_input, S).\r", "|: ")
        terminal.send("a line\r")
        terminal.see('S = "a line".')

    def test_long_answers_wrap_and_huge_ones_are_cut(self):
        terminal = self.start()
        lines = terminal.ask("numlist(1, 100, L).\r", " 100].\n\n?- ").splitlines()
        self.assertLessEqual(max(map(len, lines)), COLUMNS)
        terminal.ask("numlist(1, 1000, L).\r", "|...]  % cut: press w to see all ")
        terminal.ask("w", " 1000].\n\n?- ")
