"""Runs the differential check, one subtest for each file of goals."""

import shutil
import unittest

from compare import EXHAUSTED, NOT_FINISHED, REPORT, agree, differences, normalise
from goal_files import all_goal_files


class AgainstSwipl(unittest.TestCase):
    @unittest.skipIf(shutil.which("swipl") is None, "swipl is not installed")
    def test_every_difference_is_documented(self):
        for path in all_goal_files():
            with self.subTest(path.name):
                found = differences(path)
                self.assertFalse(bool(found), "\n" + "\n".join(found))

    def test_hornet_may_leave_fewer_choice_points_but_not_more(self):
        answer = f"{REPORT}answer []\n"
        self.assertTrue(agree(answer, answer + EXHAUSTED))
        self.assertFalse(agree(answer + EXHAUSTED, answer))

    def test_two_crashes_are_no_agreement(self):
        self.assertFalse(agree(NOT_FINISHED, NOT_FINISHED))

    def test_renaming_keeps_the_sharing_of_variables(self):
        self.assertEqual(normalise("f(_G7,_9,_G7)"), normalise("f(_12,_3,_12)"))
        self.assertNotEqual(normalise("f(_7,_9)"), normalise("f(_12,_12)"))
