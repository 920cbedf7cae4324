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
    test_ids = [test.id() for test in each_test(suite)]
    result = unittest.TestResult()
    suite.run(result)

    # Report a failed subtest under its test, whose id is the first word of the subtest's id.
    # A failed setUpClass() has an id that is not in test_ids, so it gets a line of its own.
    tracebacks = {}
    for test, trace in result.failures + result.errors:
        tracebacks[test.id().split(" ")[0]] = trace
    skipped_ids = {test.id() for test, _ in result.skipped}

    for name in dict.fromkeys(test_ids + list(tracebacks)):
        for line in tracebacks.get(name, "").splitlines():
            print("#", line)
        status = "not ok" if name in tracebacks else "ok"
        directive = " # SKIP" if name in skipped_ids else ""
        print(f"{status} - {name}{directive}")
    return 1 if tracebacks else 0


sys.exit(main())
