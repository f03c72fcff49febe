import operator
from typing import Any

from .._law import Failed, Inconclusive, Skipped
from .._probe import Probe
from .._protocol import Outcome, attempt
from .._sameness import Sameness
from .._show import counted, show
from .._subject import Likeness, Subject
from .reiterable import opaque
from .sequence import has_one_order, sample


async def finite(subject: Subject) -> str:
    subject.first.require_end()
    if any(each.stop is None for each in subject.repeats):
        raise Inconclusive("The first pass ended, but a later one went on for longer.")
    return f"A pass ended after {counted(len(subject.items), 'item')}."


def read_size(probe: Probe) -> Outcome:
    probe.note("len(x)", size := attempt(len, probe.x))
    return size


async def size(subject: Subject) -> str:
    if not subject.sized:
        fault = "The subject is held to being a collection, but it has no size."
        raise Failed(fault, [subject.opening], "a size", attempt(len, subject.x))
    fault = "The size is not the number of items in a pass."
    if subject.kind is None:
        fault += " If __len__ means something else, pass kind='reiterable'."

    async with subject.probe() as probe:
        first = subject.first
        claimed = read_size(probe)
        walk = await probe.request().take(max(subject.reach, len(first.items)))
        count = len(walk.items)
        if not walk.ended:
            if claimed.type == "value" and claimed.value < count:
                raise probe.fail(fault, f"at least {count}", claimed)
            if claimed.type == "error" and not claimed.raised(OverflowError):
                raise probe.fail(fault, f"at least {count}", claimed)
            if claimed.type == "error":
                raise Inconclusive(f"The size is past counting: len(x) {claimed}.")
            (walk if first.ended else first).require_end()
        # A size that is right, but at the cost of the pass, is the next clause's fault.
        steady = subject.likeness > Likeness.NOTHING
        if claimed.value not in (count, len(subject.items) if steady else count):
            raise probe.fail(fault, str(count), claimed)

    for taken in (0, 1, subject.reach) if subject.restarts else (0,):
        async with subject.probe() as probe:
            before = read_size(probe)
            if taken:
                await probe.request().take(taken)
            if steady and (after := read_size(probe)) != before:
                raise probe.fail("The size changed by itself.", str(before), after)

    for name in subject.mutations:
        async with subject.probe() as probe:
            read_size(probe)
            await subject.mutate(probe, name)
            claimed = read_size(probe)
            walk = await probe.request().take(subject.reach)
            walk.require_end()
            if claimed.value != len(walk.items):
                fault = "After a change, the size is not the number of items in a pass."
                raise probe.fail(fault, str(len(walk.items)), claimed)
    return "The size was the number of items in a pass."


async def size_is_harmless(subject: Subject) -> str:
    if not subject.sized:
        raise Inconclusive("The subject has no size to read.")
    subject.require_items()
    fault = "Reading the size changed a pass."
    async with subject.probe() as probe:
        read_size(probe)
        await subject.expect_whole(probe.request(), fault)
    async with subject.probe() as probe:
        walk = await probe.request().take(1)
        read_size(probe)
        await subject.expect_whole(walk, fault)
    subject.require_likeness()
    return "Reading the size changed no pass."


async def membership(subject: Subject) -> str:
    if not subject.offers("__contains__"):
        raise Skipped("The subject has no __contains__, so `in` makes a pass.")
    subject.require_items()
    subject.require_second_pass()
    async with subject.probe() as probe:
        items = (await probe.request().take(subject.reach)).items
        # A hand-written test is likeliest to be wrong about a falsy item.
        falsy = [item for item in items if type(item) in _PLAIN and not item]
        for item in [items[index] for index in sample(len(items))] + falsy[:8]:
            answer = attempt(operator.contains, probe.x, item)
            if answer.value is True:
                continue
            # `in` needs ==, so items that refuse it are not the collection's fault.
            if (
                answer.type == "error"
                and attempt(_compare, items, item).type == "error"
            ):
                raise Inconclusive(f"The items can't be compared: `in` {answer}.")
            if Sameness().of_items(subject.items, subject.repeats[0].items) is None:
                raise Inconclusive("Each pass makes new items that == can't compare.")
            probe.note(f"{show(item)} in x", answer)
            raise probe.fail("It denies holding an item that it gave.", "True", answer)
    return "Every item that was tried was in it."


_PLAIN = (type(None), bool, int, float, str, bytes, tuple)


def _compare(items: list[Any], item: object) -> None:
    for other in items:
        bool(other == item)


async def reverse_pass(subject: Subject) -> str:
    if not subject.offers("__reversed__") or subject.protocol.is_async:
        raise Skipped("The subject has no __reversed__.")
    subject.require_second_pass()
    subject.first.require_end()
    if any(subject.liken(each) < Likeness.ITEMS for each in subject.repeats):
        raise Inconclusive("Even forward passes differ.")
    async with subject.probe() as probe:
        forward = await probe.request().take(subject.reach)
        given = attempt(reversed, probe.x)
        if given.raised(TypeError, NotImplementedError):
            raise Skipped(f"It offers no reverse pass here: reversed(x) {given}.")
        if given.type == "error":
            probe.note("reversed(x)", given)
            raise probe.fail("It gave no reverse pass.", "an iterator", given)
        backward = await probe.request("reversed(x)", given.value).take(subject.reach)
        expected, ordered = forward.items[::-1], has_one_order(subject) is not False
        compare = subject.same.of_order if ordered else subject.same.of_items
        same = compare(expected, backward.items)
        if same is False or not backward.ended:
            fault = "A reverse pass did not give the items of a pass"
            if ordered:
                raise backward.fail(
                    f"{fault}, last to first.", show(expected), expected
                )
            raise backward.fail(f"{fault}.", f"{forward}, in any order")
    if same is None:
        raise opaque()
    return "A reverse pass gave the items of a pass."
