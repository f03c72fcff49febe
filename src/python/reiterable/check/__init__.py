"""Runs the specification's clauses against your own code, in any test runner."""

from ._adaptor import check_adaptor
from ._assert import assert_conforms
from ._check import check, check_async
from ._check_consumer import check_async_consumer, check_consumer
from ._report import Finding, Report

__all__ = [
    "Finding",
    "Report",
    "assert_conforms",
    "check",
    "check_adaptor",
    "check_async",
    "check_async_consumer",
    "check_consumer",
]
