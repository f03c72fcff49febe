from collections.abc import Callable, Mapping
from types import CoroutineType
from typing import Any, Literal, TypeVar, get_args

from ._arguments import (
    require_bool,
    require_callable,
    require_choice,
    require_count,
    require_function,
)
from ._async_protocol import AsyncProtocol
from ._examine import examine
from ._protocol import Protocol, run
from ._report import Report
from ._sameness import Equals, Sameness
from ._shape import is_iterable, offers
from ._show import show
from ._subject import Subject

S = TypeVar("S")

Kind = Literal[
    "iterable",
    "iterator",
    "one-shot",
    "restartable",
    "reiterable",
    "collection",
    "sequence",
]
Policy = Literal["positional", "snapshot", "fail-fast", "tracking", "unspecified"]


def check(
    make: Callable[[], S],
    *,
    kind: Kind | None = None,
    equals: Equals | None = None,
    limit: int = 10_000,
    policy: Policy | None = None,
    mutate: Mapping[str, Callable[[S], object]] | None = None,
    throws: bool = False,
) -> Report:
    """Runs the clauses against what `make` gives, which is a fresh subject each time.

    - `kind` holds the subject to that kind, in place of what its shape claims:
      `"iterable"`, `"iterator"`, `"one-shot"`, `"restartable"`, `"reiterable"`,
      `"collection"` or `"sequence"`.
    - `equals(a, b)` says whether two items are the same, where `==` can't.
    - `limit` is the most items to take from one pass.
    - `policy` is what the subject promises about changes during a pass:
      `"positional"`, `"snapshot"`, `"fail-fast"`, `"tracking"` or `"unspecified"`.
    - `mutate` maps any of `"append"`, `"remove"` and `"replace"` to a function that
      changes the subject in that way, or the source of a view.
    - `throws=True` says that a pass is meant to raise.

    It makes a few dozen subjects, and takes time linear in the items. An error from
    the subject becomes a finding, but one from `make` or `equals` reaches the caller.
    """
    __tracebackhide__ = True
    subject = _subject(make, Protocol(), kind, equals, limit, policy, mutate, throws)
    return run(_examine(subject, throws))


async def check_async(
    make: Callable[[], Any],
    *,
    kind: Kind | None = None,
    equals: Equals | None = None,
    limit: int = 10_000,
    policy: Policy | None = None,
    mutate: Mapping[str, Callable[[Any], object]] | None = None,
    throws: bool = False,
    timeout: float = 1.0,
) -> Report:
    """The same as `check`, for an async iterable, under asyncio.

    `make` and the functions of `mutate` may be async. `timeout` is how many seconds
    to wait for any one call. A first pass that takes longer in all is cut short.
    """
    protocol = AsyncProtocol(timeout)
    subject = _subject(make, protocol, kind, equals, limit, policy, mutate, throws)
    return await _examine(subject, throws)


def _subject(
    make: Callable[[], Any],
    protocol: Protocol,
    kind: Kind | None,
    equals: Equals | None,
    limit: int,
    policy: Policy | None,
    mutate: Mapping[str, Callable[[Any], object]] | None,
    throws: bool,
) -> Subject:
    caller = "check_async" if protocol.is_async else "check"
    require_function(caller, make, "lambda: Playlist(songs)")
    require_choice("kind", kind, [None, *get_args(Kind)])
    require_choice("policy", policy, [None, *get_args(Policy)])
    require_count("limit", limit, 1)
    require_bool("throws", throws)
    if equals is not None:
        require_callable("equals", equals)
    if not isinstance(mutate, Mapping | None):
        raise TypeError(f"mutate must be a dict of functions, got {show(mutate)}.")
    for name, function in (mutate or {}).items():
        require_choice("A key of mutate", name, ["append", "remove", "replace"])
        require_callable(f"mutate[{name!r}]", function)
    return Subject(make, protocol, Sameness(equals), limit, kind, policy, mutate or {})


async def _examine(subject: Subject, throws: bool) -> Report:
    await subject.survey()
    x = subject.x
    if not (subject.protocol.is_iterable(x) or subject.is_iterator):
        if type(x) is CoroutineType:
            x.close()
            raise TypeError("check: make is async. Use await check_async(make).")
        if offers(x, "__aiter__") or offers(x, "__anext__"):
            raise TypeError("check: the subject is async. Use await check_async(make).")
        if is_iterable(x) or offers(x, "__next__"):
            raise TypeError("check_async: the subject is not async. Use check(make).")
    return await examine(subject, throws)
