import traceback

from asserts import Watch

from .source import FILE

Problem = dict[str, object]


def to_problem(error: BaseException, watch: Watch) -> Problem:
    """Describes what the reader's code raised, as the page's `Problem`."""
    frames = list(traceback.walk_tb(error.__traceback__))
    if isinstance(error.__cause__, StopIteration | StopAsyncIteration):
        # Python replaced it as it left a generator or a coroutine. Only the original has that line.
        frames += traceback.walk_tb(error.__cause__.__traceback__)
    mine = [line for frame, line in frames if line and frame.f_code.co_filename == FILE]
    lines = list(dict.fromkeys(reversed(mine)))
    assertion = isinstance(error, AssertionError)
    message = "".join(traceback.format_exception_only(error)).rstrip()
    compared = {}
    if isinstance(error, SyntaxError) and error.filename == FILE:
        lines, message = [error.lineno or 1], f"{type(error).__name__}: {error.msg}"
    elif isinstance(error, ModuleNotFoundError):
        message = f"Can't import {error.name!r}. Only reiterable and the standard library are here."
    elif assertion and lines and watch.failure and lines[0] in watch.failure[0]:
        compared = {"expected": watch.failure[1], "actual": watch.failure[2]}
        message = message.partition(": ")[2]
    return {"assertion": assertion, "message": message, "lines": lines, **compared}
