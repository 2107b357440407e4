"""Data files as people save them, and output that cannot be delivered."""

import os
import select
import signal
import subprocess
import unittest

from running import HORNET, HornetTest

LINES = "open('my données.txt', read, S), repeat, read_line_to_string(S, L), print(L), L == end_of_file"
TEXT = "café €\nend\n"
PRINTED = '"café €""end"end_of_file'


def goal(text):
    return ["-q", "-g", text, "-t", "halt"]


class DataFiles(HornetTest):
    def test_every_way_of_saving_reads_the_same(self):
        for encoding in ["utf-8", "utf-8-sig", "utf-16"]:
            for text in [TEXT, TEXT[:-1], TEXT + "\x1a", TEXT.replace("\n", "\r\n"), TEXT.replace("\n", "\r")]:
                with self.subTest(encoding=encoding, text=text):
                    self.write("my données.txt", text.encode(encoding))
                    result = self.hornet(*goal(LINES), LC_ALL="C")
                    self.assertEqual((result.stdout, result.stderr), (PRINTED, ""))

    def test_a_syntax_error_names_its_place_in_the_data_and_the_goal_that_read_it(self):
        self.write("data.txt", "a.\nb c.\n")
        self.write("main.pl", "main :- open('data.txt', read, In), read(In, _), read(In, _).\n")
        result = self.hornet("main.pl", *goal("main"))
        self.assertEqual(result.returncode, 2)
        self.assertRegex(result.stderr, r"(?s)^data.txt:2:3: .* 2 \| b c\..*`main/0` at main.pl:1:50")

    def test_windows_1252_is_read_with_one_warning(self):
        self.write("my données.txt", TEXT.encode("cp1252"))
        result = self.hornet(*goal(LINES))
        self.assertEqual((result.stdout, result.returncode), (PRINTED, 0))
        self.assertEqual(result.stderr.count("Windows-1252"), 1)
        self.assertIn("my données.txt:1:4", result.stderr)

    def test_a_declared_encoding_needs_no_warning(self):
        self.write("a.pl", ":- encoding(iso_latin_1).\nword(é).\n".encode("latin-1"))
        self.expect(["a.pl", *goal("word(W), write(W)")], "é")

    def test_what_is_no_text_names_the_cause(self):
        self.expect(goal(LINES), "", 2, "my données.txt")
        self.write("my données.txt", bytes(range(256)))
        self.expect(goal(LINES), "", 2, "binary")
        self.expect(goal("open('.', read, _)"), "", 2, "directory")


class Output(HornetTest):
    def start(self, text, **streams):
        process = subprocess.Popen([HORNET, *goal(text)], cwd=self.folder, **streams)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def test_open_files_are_flushed_at_halt(self):
        self.expect(goal("open(kept, write, S), write(S, all), halt(3)"), "", 3)
        self.assertEqual((self.folder / "kept").read_text(), "all")

    def test_a_full_disk_is_reported(self):
        for ending in ["true", "halt", "halt(0)", "close(S)", "catch(close(S), _, true), fail"]:
            with self.subTest(ending=ending):
                result = self.hornet(*goal(f"open('/dev/full', write, S), write(S, a), {ending}"))
                self.assertNotEqual(result.returncode, 0)
                if "catch" not in ending:
                    self.assertIn("/dev/full: No space left", result.stderr)

    def test_a_full_standard_output_is_reported(self):
        with open("/dev/full", "wb") as full:
            process = self.start("write(a)", stdout=full, stderr=subprocess.PIPE)
        self.assertIn(b"standard output: No space left", process.stderr.read())
        self.assertEqual(process.wait(60), 2)

    def test_a_closed_standard_output_does_not_spill_into_a_file(self):
        text = "open(kept, write, S), write(S, data), write(stray)"
        self.assertEqual(self.start(text, preexec_fn=lambda: os.close(1), stderr=subprocess.PIPE).wait(60), 2)
        self.assertEqual((self.folder / "kept").read_text(), "data")

    def test_endless_input_is_a_resource_error(self):
        for read in ["read_string(S, _, _)", "read_line_to_string(S, _)"]:
            text = f"open('/dev/zero', read, S, [type(binary)]), catch({read}, error(E, _), print(E))"
            self.expect(["--stack-limit=16m", *goal(text)], "resource_error(program_space)")

    def test_a_closed_pipe_ends_the_run_quietly(self):
        endless = "repeat, catch(writeln(line), _, true), fail"
        process = self.start(endless, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        process.stdout.close()
        self.assertEqual((process.wait(60), process.stderr.read()), (0, b""))

    def test_output_and_errors_keep_their_order(self):
        text = "write(a), write(user_error, b), write(c), shell('printf d'), write(e)"
        process = self.start(text, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(process.stdout.read(), b"abcde")

    def test_a_question_shows_before_its_answer_is_read(self):
        text = "write('name? '), read(Name), write(Name)"
        process = self.start(text, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.assertEqual(process.stdout.read(6), b"name? ")
        self.assertEqual(process.communicate(b"ann.\n", 60)[0], b"ann")

    def test_a_pipe_shows_output_during_a_computation(self):
        process = self.start("writeln(progress), repeat, fail", stdout=subprocess.PIPE)
        self.assertTrue(select.select([process.stdout], [], [], 60)[0])
        self.assertEqual(process.stdout.readline(), b"progress\n")

    def test_a_slow_writer_ends_when_its_reader_has(self):
        text = "repeat, writeln(line), between(1, 200000, N), succ(N, 0)"
        process = self.start(text, stdout=subprocess.PIPE)
        process.stdout.close()
        self.assertEqual(process.wait(60), 0)

    def test_a_time_limit_ends_any_wait(self):
        for wait in ["get_char(_)", "sleep(100)", "shell('exec sleep 100')"]:
            with self.subTest(wait=wait):
                text = f"catch(call_with_time_limit(0.02, {wait}), _, halt(5))"
                self.assertEqual(self.start(text, stdin=subprocess.PIPE).wait(60), 5)

    def test_ctrl_c_ends_a_blocked_read(self):
        pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        process = self.start("write(?), get_char(_), write(read)", **pipes)
        self.assertEqual(process.stdout.read(1), b"?")
        process.send_signal(signal.SIGINT)
        self.assertNotEqual(process.wait(60), 0)
        self.assertEqual(process.stdout.read(), b"")

    def test_temporary_files_go_at_the_end(self):
        result = self.hornet(*goal("tmp_file_stream(text, F, _), write(F)"), TMPDIR=str(self.folder))
        self.assertIn(str(self.folder), result.stdout)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_arguments_of_a_program_stay_text(self):
        text = "'$run_program'(sed, ['s/a/$HOME; */'], \"a\\n\", Status), write(Status)"
        self.expect(goal(text), "$HOME; *\n0")


if __name__ == "__main__":
    unittest.main()
