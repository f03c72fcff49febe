"""Holds a clause's shown code to the clause's law. The clause is that of the calling file."""

import sys
from pathlib import Path


def _require(report, status):
    test = Path(sys._getframe(2).f_code.co_filename)
    clause = f"{test.parent.name}.{test.name.removesuffix('.test.py')}"
    finding = report[clause]
    if status == "fail" and clause in ("collection.finite", "iterator.step"):
        status = "inconclusive"  # Both show an endless pass, which no probe can prove.
    if finding.status != status:
        found = f"{clause}: expected {status}, got {finding.status}. {finding.message}"
        raise AssertionError("\n    ".join([found, *finding.steps]))


def keeps(report):
    """Asserts that the law passes an example."""
    _require(report, "pass")


def breaks(report):
    """Asserts that the law fails a counterexample."""
    _require(report, "fail")
