# SPDX-License-Identifier: GPL-2.0
"""Run the unittest files given, or only the test named in $TEST, and print TAP lines."""

import os
import pathlib
import sys
import unittest


def each_test(suite):
    for item in suite:
        if isinstance(item, unittest.TestSuite):
            yield from each_test(item)
        else:
            yield item


def main():
    suite = unittest.TestSuite()
    for path in map(pathlib.Path, sys.argv[1:]):
        loader = unittest.TestLoader()
        if os.environ.get("TEST"):
            loader.testNamePatterns = ["*." + os.environ["TEST"]]
        suite.addTest(loader.discover(str(path.parent), path.name))
    names = [test.id() for test in each_test(suite)]
    result = unittest.TestResult()
    suite.run(result)

    # A subtest's id begins with the id of its test. A failed setUpClass() has an id of its own.
    failed = {}
    for test, trace in result.failures + result.errors:
        failed[test.id().split(" ")[0]] = trace
    skipped = {test.id() for test, _ in result.skipped}

    for name in dict.fromkeys(names + list(failed)):
        for line in failed.get(name, "").splitlines():
            print("#", line)
        print("not ok" if name in failed else "ok", "-", name, *["# SKIP"] * (name in skipped))
    return 1 if failed else 0


sys.exit(main())
