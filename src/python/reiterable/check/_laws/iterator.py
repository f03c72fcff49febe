from .._law import Failed, Inconclusive, Skipped, stalled
from .._probe import Pass
from .._show import counted, show
from .._state import State
from .._subject import Subject

MOST_KEPT = 256


async def step(subject: Subject) -> str:
    first, method = subject.first, subject.protocol.next_method
    if subject.kind == "iterator" and not subject.is_iterator:
        raise Failed(
            "The subject is held to being an iterator, but it can't be stepped.",
            [subject.opening],
            f"a class with {method}",
            type(subject.x).__name__,
        )
    for each in first, *subject.repeats:
        if each.stopped_by("invalid") and not each.refused:
            fault = f"{method} gave no awaitable. Use async def, and return the item."
            raise each.fail(fault, "an item, StopAsyncIteration or an error")
    if first.stopped_by("stalled") or (first.barren and not first.ended):
        first.require_end()
    if first.stop is None and all(item is None for item in first.items[-8:]):
        raise Inconclusive(
            "It goes on giving None. If that is meant as the end, "
            f"raise {subject.protocol.end.__name__} instead."
        )
    return f"A pass gave {counted(len(first.items), 'item')}."


async def iterable(subject: Subject) -> str:
    protocol, first = subject.protocol, subject.first
    if not protocol.is_iterable(first.iterator):
        raise Failed(
            "The iterator is not iterable, so a loop can't take it.",
            first.probe.calls(1 if subject.is_iterator else 2),
            f"{protocol.iter_method}, which returns self",
            f"{type(first.iterator).__name__} has none",
        )
    return "The iterator is iterable."


async def itself(subject: Subject) -> str:
    protocol = subject.protocol
    if not protocol.is_iterable(subject.first.iterator):
        raise Skipped("The iterator is not iterable.")
    if subject.is_iterator and subject.first.iterator is not subject.x:
        raise Failed(
            f"{protocol.next_method} makes it an iterator, but a request gives another "
            f"object. Return self, or remove {protocol.next_method}.",
            subject.first.probe.calls(2),
            "a is x",
            "a is not x",
        )
    async with subject.probe() as probe:
        walk = await probe.request().take(min(1, len(subject.items)))
        if walk.refused:
            walk.require_end()
        again = probe.request(walk.name, walk.iterator)
        if again.iterator is not walk.iterator:
            fault = "Asked for an iterator, the iterator did not give itself."
            raise probe.fail(fault, "b is a", again.stop or "b is not a")
        await subject.expect_whole(
            walk,
            "A request moved the iterator, so nested loops share one cursor. "
            f"Have {protocol.iter_method} only return self, or make it a generator.",
        )
    return "The iterator gave itself, where it was."


async def stays_done(subject: Subject) -> str:
    subject.first.require_end()
    can_grow = "append" in subject.mutations
    for grow in sorted({False, can_grow}):
        async with subject.probe() as probe:
            walk = await probe.request().take(subject.reach)
            walk.require_end()
            if grow:
                await subject.mutate(probe, "append")
            when = ", once the source grew" if grow else ""
            for _ in range(4):
                await expect_end(walk, f"A step after the end was not the end{when}.")
    if can_grow:
        return "It stayed done, even after an append."
    return "It stayed done. Pass mutate={'append': ...} to try a source that grows."


async def expect_end(walk: Pass, fault: str) -> None:
    if (outcome := await walk.step()).type != "end":
        raise walk.probe.fail(fault, walk.protocol.end.__name__, outcome)


async def close(subject: Subject) -> str:
    require_closable(subject)
    count = len(subject.items)
    for taken in sorted({0, min(1, count), count, subject.reach}):
        for closes in 1, 2:
            async with subject.probe() as probe:
                walk = await probe.request().take(taken)
                if walk.stopped_by("stalled"):
                    raise stalled()
                if not subject.protocol.is_closable(walk.iterator):
                    continue
                for _ in range(closes):
                    if (outcome := await walk.close()).type != "value":
                        raise probe.fail("Closing raised.", "no error", outcome)
                await expect_end(walk, "A step after closing was not the end.")
    return "Closing ended the pass, and could be repeated."


def require_closable(subject: Subject) -> None:
    if not subject.closable:
        method = subject.protocol.close_method
        raise Skipped(f"The iterator has no {method}, and needs none.")


async def results_unshared(subject: Subject) -> str:
    subject.require_items()
    if subject.reach < 2:
        subject.first.require_end()
    async with subject.probe() as probe:
        walk = probe.request()
        kept: list[tuple[State, str]] = []
        seen: dict[int, State] = {}
        while not walk.stop and len(walk.items) < min(subject.reach, MOST_KEPT):
            await walk.fill(len(kept) + 1)
            if not walk.stop:
                item = walk.items[-1]
                if id(item) in seen:
                    seen[id(item)].given_again = True
                kept.append((State(item), show(item) if len(kept) < 8 else ""))
                seen[id(item)] = kept[-1][0]
            # Look at once, since a later step might put it back as it was.
            if any(state.changed() for state, _ in kept[-2:]):
                break
        for index, (state, looked) in enumerate(kept):
            if state.changed():
                call = subject.protocol.next_call.format(walk.name)
                steps = len(kept) + (walk.stop is not None)
                probe.note(
                    f"kept = [{call} for _ in range({index + 1})][-1]", looked or None
                )
                probe.note(call, counted(steps - index - 1, "time"))
                fault = "A later step changed an item that was given earlier."
                raise probe.fail(fault, looked or "kept as it was", show(state.item))
    return "Later steps left earlier items as they were."
