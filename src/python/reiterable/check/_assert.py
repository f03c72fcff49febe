from collections.abc import Coroutine, Iterable

from ._clauses import CLAUSES
from ._report import Report, explain
from ._show import show

__unittest = True  # unittest leaves this module out of a failure's traceback.


def assert_conforms(report: Report, *, allow: Iterable[str] = ()) -> None:
    """Raises `AssertionError` if the report has an `error` or a failed clause.

    `allow` names the clauses that may fail: the deviations that you accept. A failed
    SHOULD counts, so this is stricter than `report.ok`. A skipped or inconclusive
    finding doesn't count. The report's `error` becomes the `__cause__`.
    """
    __tracebackhide__ = True  # So does pytest.
    given: object = report
    if isinstance(given, Coroutine):
        given.close()
        raise TypeError(
            "assert_conforms: got a coroutine. "
            "Await it: assert_conforms(await check_async(make))."
        )
    if not isinstance(given, Report):
        raise TypeError(
            f"assert_conforms: got {show(given)}, not a report. "
            "Check first: assert_conforms(check(lambda: Playlist(songs)))."
        )
    allowed = allowed_clauses(allow)
    failures = [clause for clause in report.failed if clause not in allowed]
    if failures or report.error is not None:
        raise AssertionError(explain(report, failures)) from report.error


def allowed_clauses(allow: Iterable[str]) -> list[str]:
    if isinstance(allow, str) or not isinstance(allow, Iterable):
        raise TypeError(f"allow must be a list of clause ids, got {show(allow)}.")
    allowed = list(allow)
    for clause in allowed:
        if clause not in CLAUSES:
            chapter = str(clause).partition(".")[0] + "."
            kin = [each for each in CLAUSES if each.startswith(chapter)] or CLAUSES
            raise ValueError(
                f"allow names {show(clause)}, which is not a clause. "
                f"Try: {', '.join(kin)}."
            )
    return allowed
