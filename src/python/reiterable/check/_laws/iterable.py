from .._law import Failed, Skipped
from .._subject import Likeness, Subject


async def gives_iterator(subject: Subject) -> str:
    protocol, first = subject.protocol, subject.first
    if not protocol.is_iterable(subject.x):
        if subject.is_iterator and subject.kind in (None, "iterator", "one-shot"):
            raise Skipped("The subject is only an iterator.")
        raise Failed(
            "The subject is not iterable.",
            [subject.opening],
            f"a class with {protocol.iter_method}",
            type(subject.x).__name__,
        )
    # A later request may raise: that is how a one-shot says that it is spent.
    for each in first, *subject.repeats:
        if each.refused and each.stop and each.stop.type == "invalid":
            fault = f"{protocol.iter_method} gave no iterator."
            if type(each.stop.value).__name__ == "coroutine":
                fault += " Define it with def, not async def."
            elif type(each.stop.value).__name__ == "async_generator":
                fault += " An async generator belongs under __aiter__."
            raise each.fail(fault, f"an object with {protocol.next_method}")
    if first.refused:
        raise first.fail("The first request raised.", "an iterator")
    return "A request gave an iterator."


async def loud_when_spent(subject: Subject) -> str:
    if subject.is_iterator:
        raise Skipped("The subject is an iterator, which shows that it has one pass.")
    if subject.restarts:
        raise Skipped("The subject restarts, so it is never spent.")
    if subject.kind not in ("iterable", "iterator", "one-shot"):
        if subject.kind or subject.sized:
            raise Skipped("The subject is held to restarting instead.")
    if subject.spent is None:
        subject.require_second_pass()
    assert subject.spent
    fault = "It has only one pass, and a second comes up short without an error."
    expected = "an error from the second request"
    if subject.spent.items or not subject.spent.stopped_by("error"):
        raise subject.spent.fail(fault, expected)

    # It may still be silent if the first pass was left early.
    predictable = subject.items and subject.likeness > Likeness.NOTHING
    for closing in {False, subject.closable} if predictable else ():
        async with subject.probe() as probe:
            left = await probe.request().take(1)
            if closing:
                await left.close()
            second = await probe.request().take(subject.reach)
            if second.ended and subject.liken(second) is Likeness.NOTHING:
                raise second.fail(fault, expected)
    return "A second pass raised."
