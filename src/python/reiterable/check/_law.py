"""A law is a coroutine that returns why its clause passed, or raises a `Ruling`."""

from collections.abc import Awaitable, Iterable

from ._clauses import CLAUSES
from ._report import Finding, Status
from ._show import abridged


class Ruling(Exception):
    status: Status
    steps: tuple[str, ...] = ()


class Skipped(Ruling):
    status = "skipped"


class Inconclusive(Ruling):
    status = "inconclusive"


class Failed(Ruling):
    status = "fail"

    def __init__(
        self, message: str, calls: Iterable[str], expected: str, actual: object
    ) -> None:
        super().__init__(message)
        calls = abridged(list(calls))
        self.steps = (*calls, f"expected: {expected}", f"actual: {actual}")


def stalled() -> Inconclusive:
    return Inconclusive("An await did not end. If it is only slow, raise timeout.")


def skipped(clause: str, message: str) -> Finding:
    return Finding(clause, CLAUSES[clause], "skipped", message)


async def finding(clause: str, law: Awaitable[str]) -> Finding:
    try:
        return Finding(clause, CLAUSES[clause], "pass", await law)
    except Ruling as ruling:
        status, steps = ruling.status, ruling.steps
        return Finding(clause, CLAUSES[clause], status, str(ruling), steps)
