import operator
from datetime import date, timedelta
from numbers import Number
from typing import Any

from .._law import Failed, Inconclusive, Skipped, stalled
from .._probe import Pass
from .._protocol import attempt
from .._show import counted, show
from .._subject import Likeness, Subject


def opaque() -> Inconclusive:
    return Inconclusive("The items can't be compared with ==. Pass equals.")


async def not_iterator(subject: Subject) -> str:
    if subject.is_iterator:
        fault = "The subject is an iterator: it has a position of its own."
        if subject.kind is None:
            fault += (
                " Yet __len__ claims that it is a collection."
                " If that is only a hint, pass kind='iterator'."
            )
        method = subject.protocol.next_method
        raise Failed(fault, [subject.opening], f"no {method}", f"x has {method}")
    return "The subject is not an iterator."


async def restarts(subject: Subject) -> str:
    fault, count = "A new pass did not start afresh.", len(subject.items)
    fresh = f"{subject.first}, as in the first pass"
    if subject.spent:
        raise subject.spent.fail(fault, fresh)
    if subject.is_iterator:
        subject.require_items()
        async with subject.probe() as probe:
            await probe.request().take(subject.reach)
            await subject.expect_whole(probe.request(), fault)
    subject.require_second_pass()

    # It may restart only so many times.
    whole = [each for each in subject.repeats if not each.barren]
    dry = subject.repeats[len(whole) :]
    if count and len(dry) > 1 and all(each.barren for each in dry):
        if all(subject.liken(each) > Likeness.NOTHING for each in whole):
            raise dry[0].fail(fault, fresh)

    for taken in sorted({0, min(1, count), min(2, count), count, subject.reach}):
        for closing in sorted({False, subject.closable}):
            async with subject.probe() as probe:
                left = await probe.request().take(taken)
                if closing:
                    await left.close()
                await subject.expect_whole(probe.request(), fault)
    subject.require_likeness()
    return "A new pass started afresh, however the one before was left."


async def independent(subject: Subject) -> str:
    subject.require_second_pass()
    fault, one = "One pass disturbed another.", min(1, len(subject.items))

    async def finish(walk: Pass) -> None:
        await subject.expect_whole(walk, fault)

    async with subject.probe() as probe:  # A nested loop.
        outer = await probe.request().take(one)
        inner = await probe.request().take(subject.reach)
        await finish(outer)
    for leave in [finish, Pass.close] if subject.closable else [finish]:
        for order in 1, -1:
            async with subject.probe() as probe:
                passes = [await probe.request().take(one) for _ in range(2)]
                left, kept = passes[::order]
                await leave(left)
                await finish(kept)
    async with subject.probe() as probe:  # As zip(x, x) does.
        outer, inner = probe.request(), probe.request()
        for total in range(1, subject.reach + 1):
            await outer.fill(total)
            await inner.fill(total)
        probe.note("# a and b are stepped in turn")
        for each in outer, inner:
            each.note_steps(0)
            await finish(each)
    subject.require_likeness()
    return "Interleaved passes left each other alone."


async def same_items(subject: Subject) -> str:
    subject.require_second_pass()
    first, items, doubt = subject.first, subject.items, None
    for each in subject.repeats:
        if each.stopped_by("stalled"):
            raise stalled()
        if first.ended or each.stop:
            same = subject.same.of_items(items, each.items)
            if same is False or first.ended != each.ended:
                fault = "Two passes gave different items."
                raise each.fail(fault, f"{first}, in any order", items)
        elif (same := subject.same.of_order(items, each.items)) is False:
            doubt = Inconclusive("Passes start differently, and have no end in sight.")
        if same is None:
            doubt = doubt or opaque()
    if doubt:
        raise doubt
    return f"Every pass gave the same {counted(len(items), 'item')}."


async def lookup_is_harmless(subject: Subject) -> str:
    if not subject.offers("__contains__"):
        raise Skipped("The subject has no __contains__ of its own.")
    subject.require_second_pass()
    subject.first.require_end()
    if any(subject.liken(each) < Likeness.ITEMS for each in subject.repeats):
        raise Inconclusive("Passes differ even with no lookup between them.")
    async with subject.probe() as probe:
        before = await probe.request().take(subject.reach)
        before.require_end()
        members = before.items[:1] + before.items[1:][-1:]
        others = [attempt(_another, member) for member in members]
        for value in members + [each.value for each in others if each.type == "value"]:
            probe.note(
                f"{show(value)} in x", attempt(operator.contains, probe.x, value)
            )
        after = await probe.request().take(subject.reach)
        if after.stopped_by("stalled"):
            raise stalled()
        same = subject.same.of_items(before.items, after.items)
        if same is False or not after.ended:
            raise after.fail("A lookup changed the items.", f"{before}, in any order")
    return "Looking for present and absent values changed no item."


def _another(item: Any) -> Any:
    """A likely absent value of the same type. For a pair, one with another key."""
    if isinstance(item, tuple):
        return (_another(item[0]), *item[1:])
    if isinstance(item, str):
        return item + "_absent"
    if isinstance(item, bytes):
        return item + b"_absent"
    if isinstance(item, frozenset):
        return item | {"absent"}
    if isinstance(item, date):
        return item + timedelta(days=1009)
    return operator.add(item, 1009) if isinstance(item, Number) else object()
