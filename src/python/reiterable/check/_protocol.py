"""The calls of the iterator protocol, each of which gives an `Outcome`.

Every law is a coroutine that makes its calls through a `Protocol`. With this one
nothing ever suspends, so `run` needs no event loop. `_async_protocol` has the other.
"""

from collections.abc import Callable, Coroutine
from types import CoroutineType
from typing import Any, Literal, NamedTuple, TypeVar

from ._shape import invoke, is_iterable, offers
from ._show import show, show_error

T = TypeVar("T")


class Overrun(BaseException):
    """Stops a consumer that would go on for ever, even past `except Exception`."""


# KeyboardInterrupt gets through, and so does a test runner's own timeout.
CAUGHT = (Exception, SystemExit, GeneratorExit, Overrun)


class Outcome(NamedTuple):
    type: Literal["value", "end", "error", "invalid", "stalled"]
    value: Any = None

    def raised(self, *kinds: Any) -> bool:
        return self.type == "error" and isinstance(self.value, kinds)

    def __str__(self) -> str:
        if self.type == "stalled":
            return "no answer within the timeout"
        if self.type in ("end", "error"):
            return f"raises {show_error(self.value)}"
        return show(self.value)


def attempt(function: Callable[..., object], *args: object) -> Outcome:
    try:
        return Outcome("value", function(*args))
    except CAUGHT as error:
        return Outcome("error", error)


def run(coroutine: Coroutine[Any, Any, T]) -> T:
    try:
        coroutine.send(None)
    except StopIteration as done:
        result: T = done.value
        return result
    raise AssertionError("a synchronous check suspended")


class Protocol:
    is_async = False
    timeout = 1.0  # A call can't be interrupted, but a slow pass is cut short.
    end: type[Exception] = StopIteration
    iter_method, next_method, close_method = "__iter__", "__next__", "close"
    # How the steps of a finding spell each call.
    iter_call, next_call, close_call = "iter({})", "next({})", "{}.close()"
    rest_call = "list({})"

    def is_iterable(self, subject: object) -> bool:
        return is_iterable(subject)

    def is_iterator(self, subject: object) -> bool:
        return offers(subject, self.next_method)

    def is_closable(self, iterator: object) -> bool:
        found = attempt(getattr, iterator, self.close_method)
        return found.type == "value" and callable(found.value)

    def request(self, subject: Any) -> Outcome:
        if not offers(subject, self.iter_method):
            return attempt(iter, subject)
        given = attempt(invoke, subject, self.iter_method)
        if given.type == "error" or self.is_iterator(given.value):
            return given
        if type(given.value) is CoroutineType:
            given.value.close()  # Or Python warns that it was never awaited.
        return Outcome("invalid", given.value)

    async def call(self, function: Callable[..., object], *args: object) -> Outcome:
        return attempt(function, *args)

    async def step(self, iterator: Any, patience: float = 1) -> Outcome:
        """Takes a step, waiting for it up to `patience` times the timeout."""
        stepped = attempt(next, iterator)
        return Outcome("end", stepped.value) if stepped.raised(self.end) else stepped

    async def close(self, iterator: Any) -> Outcome:
        return await self.call(lambda: getattr(iterator, self.close_method)())

    async def release(self, iterator: object) -> None:
        """Closes twice if need be, since a generator may yield in `finally`."""
        if self.is_closable(iterator) and (await self.close(iterator)).type == "error":
            await self.close(iterator)

    async def pause(self, seconds: float = 0) -> None:
        """Lets any work in the background go on."""
