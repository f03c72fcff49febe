"""A subject, and what plain passes show of it. Every law starts from this."""

import operator
import sys
import time
from collections.abc import AsyncIterator, Callable, Mapping, Sequence, Set
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from enum import IntEnum
from inspect import iscoroutinefunction
from types import CoroutineType
from typing import Any

from ._law import Inconclusive, stalled
from ._probe import Pass, Probe, describe
from ._protocol import CAUGHT, Protocol, attempt
from ._sameness import Sameness
from ._shape import invoke, offers, special

FEW = 16
WINDOW = 32  # How much of a pass with no end is compared with others.
MOST_GROWTH = 200_000  # Bytes, in items that are each larger than any before.
GROWABLE = (int, str, bytes, list, tuple, set, frozenset, dict)

Likeness = IntEnum("Likeness", ["NOTHING", "COUNT", "ITEMS", "ORDER"])


@dataclass
class Subject:
    make: Callable[[], Any]
    protocol: Protocol
    same: Sameness
    limit: int
    kind: str | None = None
    policy: str | None = None
    mutations: Mapping[str, Callable[[Any], object]] = field(default_factory=dict)
    opening: str = "x = make()"

    # What undisturbed passes have in common. A disturbed one is held to no more, so a
    # subject that shuffles its items, or stamps them with the time, raises no alarm.
    likeness: Likeness = Likeness.ORDER
    shared: bool = False  # Whether make gives one object every time.
    stale: bool = False  # Whether it gives only spent ones after the first.

    async def survey(self) -> None:
        async with self.probe() as probe:
            self.x = probe.x
            self.is_iterator = self.protocol.is_iterator(self.x)
            self.first = first = await self._take_first_pass(probe)
            self.closable = self.protocol.is_closable(first.iterator)
            window = WINDOW if first.stop or len(first.items) > self.limit else FEW // 2
            self.items = first.items if first.ended else first.items[:window]
            # How many items to ask of another pass.
            self.reach = 2 * len(self.items) + FEW if first.ended else len(self.items)
            self.repeats: list[Pass] = []
            for _ in range(0 if self.is_iterator or first.refused else self._rounds()):
                self.repeats.append(await probe.request().take(max(1, self.reach)))
                if self.repeats[-1].stopped_by("stalled"):
                    break
            # These come last, in case they consume something.
            self.sized = self._is_sized()
            self.indexed = self.sized and self._is_indexed()
        self.spent: Pass | None = None  # A second pass that wasn't fresh.
        self.restarts = await self._find_restarts()
        for each in self.repeats if self.restarts else []:
            self.likeness = min(self.likeness, self.liken(each))
        if self.items:
            twins = await self._compare_twins(min(4, self._rounds()))
            self.stale = all(twin.barren for twin in twins)

    @asynccontextmanager
    async def probe(self) -> AsyncIterator[Probe]:
        if self.stale:
            raise Inconclusive(
                "After the first subject, make gave only spent ones. "
                "Create the source inside make."
            )
        probe = Probe(self.protocol, await self._make(), self.opening)
        try:
            yield probe
        finally:
            await probe.release()

    def offers(self, name: str) -> bool:
        return offers(self.x, name) and not iscoroutinefunction(special(self.x, name))

    def require_items(self) -> None:
        if not self.items:
            self.first.require_end()
            raise Inconclusive("The subject is empty. Give it a few items.")

    def require_second_pass(self) -> None:
        if self.restarts is False:
            raise Inconclusive("The subject has only one pass, and this takes two.")
        if self.restarts is None:
            self.require_items()
            if self.repeats[0].stopped_by("stalled"):
                raise stalled()
            raise Inconclusive("A fresh pass can't be told from a resumed one.")

    def require_likeness(self, least: Likeness = Likeness.COUNT) -> None:
        if self.likeness < (least if self.first.ended else Likeness.ORDER):
            raise Inconclusive("Even undisturbed passes differ.")

    def liken(self, other: Pass) -> Likeness:
        """What a pass has in common with the first."""
        ends = self.first.ended
        items = other.items if ends else other.items[: len(self.items)]
        if len(items) != len(self.items) or (ends and not other.ended):
            return Likeness.NOTHING
        if self.same.of_order(self.items, items) is not False:
            return Likeness.ORDER
        if ends and self.same.of_items(self.items, items) is not False:
            return Likeness.ITEMS
        return Likeness.COUNT

    async def expect_whole(self, walk: Pass, fault: str, ordered: bool = False) -> None:
        """Finishes a pass, and fails if it falls short of an undisturbed one."""
        await walk.take(self.reach)
        if walk.stopped_by("stalled"):
            raise stalled()
        demand = Likeness.ITEMS if self.first.ended and not ordered else Likeness.ORDER
        found = self.liken(walk)
        if found < min(demand, self.likeness) and not self.shared:
            await self._compare_twins(FEW if len(self.items) < FEW else 1)  # Chance?
        if found < min(demand, self.likeness):
            stop = self.first.stop if self.first.ended else None
            expected = f"{describe(self.items, stop)}, as in a plain pass"
            raise walk.fail(fault, expected, self.items)

    async def mutate(self, probe: Probe, name: str) -> None:
        outcome = await self.protocol.call(self.mutations[name], probe.x)
        if outcome.type != "value":
            raise Inconclusive(f"mutate[{name!r}] went wrong: {outcome}.")
        probe.note(f"mutate[{name!r}](x)")

    async def _make(self) -> Any:
        try:
            x = self.make()
        except CAUGHT as error:
            error.add_note("This came from make, which is called with no arguments.")
            error.add_note("Pass a function: check(lambda: Playlist(songs)).")
            raise
        if self.protocol.is_async and type(x) is CoroutineType:
            made = await self.protocol.call(lambda: x)
            if made.type != "value":
                raise made.value or TimeoutError("make did not finish within timeout.")
            return made.value
        return x

    def _rounds(self) -> int:
        """How many passes tell chance from habit. Short ones can agree by luck."""
        items, most = (12, 4) if self.protocol.is_async else (200, 24)
        return max(2, min(most, items // max(1, len(self.first.items))))

    async def _take_first_pass(self, probe: Probe) -> Pass:
        """Takes one item more than the limit, unless that proves too costly."""
        first, deadline = probe.request(), time.monotonic() + self.protocol.timeout
        largest = growth = 0
        while first.stop is None and len(first.items) <= self.limit:
            costly = growth > MOST_GROWTH or time.monotonic() > deadline
            if costly and len(first.items) >= FEW:
                break
            await first.fill(len(first.items) + 1)
            if first.items and type(item := first.items[-1]) in GROWABLE:
                if (size := sys.getsizeof(item)) > largest:
                    largest, growth = size, growth + size
        if not first.refused:
            first.note_steps(0)
        return first

    async def _compare_twins(self, count: int) -> list[Pass]:
        twins: list[Pass] = []
        while len(twins) < count and not (twins and twins[-1].stopped_by("stalled")):
            async with self.probe() as probe:
                self.shared = probe.x is self.x
                twins.append(await probe.request().take(self.reach))
            self.likeness = min(self.likeness, self.liken(twins[-1]))
        return twins

    def _is_sized(self) -> bool:
        """A wrapper that has no size for this source says so as `list` expects."""
        if not self.offers("__len__"):
            return False
        size = attempt(invoke, self.x, "__len__")
        return not size.raised(TypeError) and size.value is not None

    def _is_indexed(self) -> bool:
        """Whether `x[...]` takes a position, and not a key."""
        x = self.x
        if not self.offers("__getitem__") or issubclass(type(x), Mapping):
            return False
        if attempt(operator.getitem, x, -1).raised(KeyError):
            return False
        if issubclass(type(x), Sequence) or not offers(x, self.protocol.iter_method):
            return True
        head = attempt(operator.getitem, x, 0)
        if head.type == "value" and self.same.of_order(self.items[:1], [head.value]):
            return True
        beyond = attempt(operator.getitem, x, len(self.first.items))
        keyed = head.raised(KeyError, TypeError) or beyond.raised(KeyError)
        return not (keyed or offers(x, "keys") or issubclass(type(x), Set))

    async def _find_restarts(self) -> bool | None:
        """Tells a one-shot from a restartable whose passes merely differ."""
        first, repeats = self.first, self.repeats
        if self.is_iterator:
            return False
        if not repeats or repeats[0].stopped_by("stalled"):
            return None
        second = repeats[0]
        if not first.items:
            if any(each.items for each in repeats):
                return True
            if not (second.refused or (first.ended and not second.ended)):
                return None
        elif not all(each.barren for each in repeats) and not self._runs_dry():
            return True if first.stop else await self._restarts_without_ending()
        self.spent = second
        return False

    def _runs_dry(self) -> bool:
        """Whether each pass takes the next few items of one dwindling source."""
        second = self.repeats[0]
        if not all(each.barren for each in self.repeats[-2:]):
            return False
        return self.same.of_order(self.items[:1], second.items[:1]) is False

    async def _restarts_without_ending(self) -> bool | None:
        """With no end in sight, a one-shot shows by going on where it was left."""
        length = min(8, len(self.items) - 3)
        if length < 1:
            return None

        def starts_at(walk: Pass, start: int) -> bool | None:
            expected = self.items[start : start + length]
            return self.same.of_order(expected, walk.items[:length])

        resumed = []
        for taken in 2, 3:
            async with self.probe() as probe:
                await probe.request().take(taken)
                second = await probe.request().take(length)
            if starts_at(second, taken):
                resumed.append(second)
        moved = [each for each in resumed if starts_at(each, 0) is False]
        if len(resumed) == 2 and moved:
            self.spent = moved[0]
            return False
        if starts_at(self.repeats[0], 0):
            return True
        # Distinct items that come again can't be from one stream.
        labels = self.same.label([*self.first.items, *self.repeats[0].items]) or []
        count = len(self.first.items)
        given = set(labels[:count])
        return (len(given) == count and not given.isdisjoint(labels[count:])) or None
