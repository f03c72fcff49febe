from collections.abc import Awaitable, Callable, Iterable

from .._consumer import Consumer, Run
from .._law import Inconclusive, Skipped, stalled
from .._protocol import attempt
from .._show import counted, show, show_error
from .._state import attributes


async def single_pass(consumer: Consumer) -> str:
    if consumer.multi_pass:
        raise Skipped("It says that it needs several passes.")
    if consumer.kind == "iterator-only":
        raise Skipped("It takes only iterators.")
    plain = consumer.on_reiterable
    if plain.plan.kind != "reiterable":
        raise Skipped("It doesn't accept every iterable.")
    if consumer.kind != "multi-pass":
        consumer.require_reading()
    runs = [run for run in consumer.ordinary if run.plan.kind == "reiterable"]
    if plain.is_lazy:
        runs.append(await consumer.run(plain.plan, twice=True))
    for run in runs:
        if max(run.requests) > 1:
            fault = "It made several passes, which a one-shot doesn't have."
            if not all(each.steps for each in run.source.passes):
                fault += " A request starts one, even if no step follows."
            raise run.fail(
                f"{fault} If it must, pass kind='multi-pass'.",
                "one request" + " for each pass over the result" * run.is_lazy,
                counted(max(run.requests), "request"),
            )
    return "It made one pass" + " for each of its own" * plain.is_lazy + "."


async def refuses_iterator(consumer: Consumer) -> str:
    if not consumer.multi_pass:
        raise Skipped("It takes kind='multi-pass'.")
    consumer.require_reading()
    plain, given = consumer.on_reiterable, consumer.on_iterator
    if plain.outcome.type == "error":
        raise Inconclusive(f"Even with a reiterable, it {plain.outcome}.")
    if given.outcome.type == "stalled":
        raise stalled()
    if given.outcome.type == "error" and not given.source.overran:
        return "It raised for an iterator."
    if consumer.kind != "multi-pass":
        raise Inconclusive("It made only one pass over these items.")
    same = plain.came_to_the_same(given)
    steady = plain.came_to_the_same(await consumer.run(plain.plan)) is not False
    # A pass that began at the iterator's end shows the fault, whatever the result.
    if given.source.passes[0].steps_after_end or (same is False and steady):
        raise given.fail(
            "It needs several passes, yet it took an iterator, which has one.",
            f"an error (a reiterable gives {plain.outcome})",
            given.outcome,
        )
    if not same:
        raise Inconclusive("It took an iterator, and its results can't be compared.")
    return "It took an iterator, but gave the same result."


async def closes(consumer: Consumer) -> str:
    consumer.require_reading()
    runs = [run for run in consumer.ordinary if run.outcome.type != "stalled"]
    passes = [(run, p) for run in runs for p in run.source.passes]
    passes = [(run, each) for run, each in passes if not run.source.overran]
    if consumer.closes and any(each.left_open for _, each in passes):
        await consumer.protocol.pause(0.1)  # It may close in the background.
    for run, each in passes:
        call = consumer.protocol.close_call.format(each.name)
        # Both `closing` and `yield from` pass on one close of the result.
        count = each.own_closes + (each.closes > each.own_closes)
        if consumer.closes and each.left_open:
            raise run.fail("It left early without closing.", call, "no close")
        if count > 1:
            fault = "It closed the source more than once."
            raise run.fail(fault, f"one {call}", counted(each.closes, "close"))
        if not consumer.closes and each.own_closes and run.plan.kind == "iterator":
            fault = "It closed what it had borrowed. If it owns that, pass closes=True."
            raise run.fail(fault, "no close", call)
    if not any(p.touched and not (p.ended or p.failed) for _, p in passes):
        raise Inconclusive("It never left early, so it had nothing to close.")
    if consumer.closes:
        return "It closed the source when it left early."
    return "It borrows, as `for` does. If it owns its source, pass closes=True."


async def no_lookahead(consumer: Consumer) -> str:
    if (needs := consumer.needs) is None:
        raise Skipped("It takes needs, the number of items that it has to take.")
    if needs or consumer.plain[0].outcome.type != "value":
        consumer.require_reading()
    if len(consumer.items) <= needs:
        raise Inconclusive("The source has no more items than it needs.")
    for run in consumer.plain:
        if (taken := max((p.taken for p in run.source.passes), default=0)) > needs:
            fault = "It took more items than it needs, so the next reader lacks them."
            raise run.fail(fault, counted(needs, "item"), counted(taken, "item"))
    return f"It took no more than {counted(needs, 'item')}."


async def stops_at_done(consumer: Consumer) -> str:
    passes = [(run, p) for run in consumer.ordinary for p in run.source.passes]
    for run, each in passes:
        if each.steps_after_end:
            fault = "It stepped the source again after its end."
            actual = counted(each.steps_after_end, "more step")
            raise run.fail(fault, "no step after the end", actual)
    consumer.require_reading()
    if not any(each.ended for _, each in passes):
        raise Inconclusive("It never reached the end.")
    return "It took no step after the end."


async def propagates_errors(consumer: Consumer) -> str:
    consumer.require_reading()
    raised = False
    for plain in consumer.plain:
        steps = min(max(_steps(plain)), len(consumer.items) + 1)
        left_early = not any(each.ended for each in plain.source.passes)
        for at in sorted({0, 1, steps - 1} & set(range(steps))):
            run = await consumer.run(plain.plan, fail_at=at)
            if (error := run.source.error) is None:
                continue
            raised = True
            if attempt(_holds, run.outcome.value, error, 4).value is True:
                continue
            # The step may have been a look ahead, which the result didn't depend on.
            if not (at and left_early and run.came_to_the_same(plain)):
                fault = "The source's error did not reach the caller."
                raise run.fail(fault, f"raises {show_error(error)}", run.outcome)
    if not raised:
        raise Inconclusive("It took no step.")
    return "The source's error reached the caller."


def _holds(value: object, error: Exception, depth: int) -> bool:
    """Whether the error was raised or handed back, as it is or inside another."""
    if value is error or depth == 0:
        return value is error
    if isinstance(value, str):
        return str(error) in value
    parts: Iterable[object] = attributes(value)
    if isinstance(value, BaseException):
        context = None if value.__suppress_context__ else value.__context__
        parts = [*parts, *value.args, value.__cause__, context]
    elif isinstance(value, dict | list | tuple):
        parts = list(value.values() if isinstance(value, dict) else value)[-16:]
    return any(_holds(part, error, depth - 1) for part in parts)


def _steps(run: Run) -> list[int]:
    return [each.steps for each in run.source.passes] or [0]


def _truthy(item: object) -> object:
    """A value that compares as `item` does, but is true."""
    base = {bool: int, type(None): object}.get(type(item), type(item))
    return type("Truthy", (base,), {"__bool__": lambda _: True})()


async def any_item(consumer: Consumer) -> str:
    consumer.require_reading()
    plain, items = consumer.plain[0], consumer.items
    if (steps := min(max(_steps(plain)), len(items) + 1)) < 2:
        raise Inconclusive("It takes too few steps to show whether it would go on.")
    went_on, refusals = False, set()
    # The first item is often read apart from the loop, to see if there is any.
    for at in (1, 0) if steps > 2 else (0,):

        async def run_with(item: object, at: int = at) -> Run:
            changed = [*items[:at], item, *items[at + 1 :]]
            return await consumer.run(plain.plan, items=changed)

        cut = await consumer.run(plain.plan, items=items[:at])
        for item in None, 0, "", False, ():
            odd = await run_with(item)
            if odd.outcome.type == "stalled":
                raise stalled()
            taken = min(_steps(odd))
            if taken >= min(_steps(plain)) or taken > at + 2:
                went_on = True
            # With a result that an end there wouldn't give, it found what it sought.
            # If it stops at a true item of that value too, it is testing its items.
            elif odd.came_to_the_same(cut) is False:
                refusals.add(str(odd.outcome) if odd.outcome.type == "error" else None)
            elif str(odd.outcome) not in refusals:
                if min(_steps(await run_with(_truthy(item)))) > taken:
                    raise odd.fail(
                        f"It took the item {show(item)} for the end.",
                        f"{counted(steps, 'step')}, as with other items",
                        counted(taken, "step"),
                    )
    if not went_on:
        raise Inconclusive("It stops or raises at odd items for reasons of its own.")
    return "It took neither None nor a falsy item for the end."


LAWS: dict[str, Callable[[Consumer], Awaitable[str]]] = {
    "consumer.single-pass": single_pass,
    "consumer.refuses-iterator": refuses_iterator,
    "consumer.closes": closes,
    "consumer.no-lookahead": no_lookahead,
    "consumer.stops-at-done": stops_at_done,
    "consumer.propagates-errors": propagates_errors,
    "consumer.any-item": any_item,
}
