"""Hands the reader's `make_subject` and `check_options` to the checker."""

import inspect
from typing import Any

from reiterable.check import Report, check, check_async

# Items to a pass. A tenth of the usual limit leaves time for an endless, slow subject.
LIMIT = 1000


def read_options(given: Any, is_async: bool) -> dict[str, Any]:
    """Stored code spells its options as TypeScript does, so that is taken too."""
    options = {"limit": LIMIT, **dict(given or {})}
    if "as" in options:
        options["kind"] = options.pop("as")
    if isinstance(options["limit"], float) and options["limit"].is_integer():
        options["limit"] = int(options["limit"])
    if "mutate" in options:
        options["mutate"] = dict(options["mutate"])
    if not is_async:
        options.pop("timeout", None)
    return options


async def check_subject(make: Any, options: Any) -> Report:
    if not callable(make):
        raise TypeError(
            "make_subject must be a function that gives a new iterable on each call."
        )
    made = make()
    subject = await made if inspect.iscoroutine(made) else made
    has_async = hasattr(subject, "__aiter__") or hasattr(subject, "__anext__")
    if has_async and (subject is not made or not hasattr(subject, "__iter__")):
        return await check_async(make, **read_options(options, is_async=True))
    if subject is not made:
        raise TypeError("make_subject may be async only if it gives an async iterable.")
    return check(make, **read_options(options, is_async=False))
