"""Each export of the Python library, with what to check it as. python.test.ts binds them."""

import json
from collections import deque
from itertools import count

from reiterable import (
    TrackingList,
    async_reiterable,
    cached,
    drain,
    multi_pass,
    once,
    peekable,
    reiterable,
    rotating,
    sequence_enumerate,
    sequence_map,
    zip_lossless,
)
from reiterable.check import check, check_adaptor, check_async, check_consumer

ITEMS = ["intro", None, 0, "intro"]
MUTATE = {
    "append": lambda songs: songs.append("d"),
    "remove": lambda songs: songs.pop(0),
    "replace": lambda songs: songs.__setitem__(1, "B"),
}
ENDLESS = {"inconclusive": True}
READS_ALL = {"inconclusive": ["consumer.closes"]}


async def pages():
    for item in ITEMS:
        yield item


def twice(source):
    return [*multi_pass(source), *source]


def drained():
    queues = []
    return check(
        lambda: queues.append(deque(ITEMS)) or drain(queues[-1]),
        kind="iterator",
        mutate={"append": lambda _: queues[-1].append("encore")},
    )


def lossless(source):
    return zip_lossless(peekable("ab"), peekable(source))


async def rows():
    """As JSON: each row's name, its report, and what it can't settle."""
    made = [
        ("reiterable(map, f, s)", check_adaptor(lambda s: reiterable(map, str, s), at_most="reiterable")),
        ("reiterable(f)", check(lambda: reiterable(ITEMS.copy), kind="reiterable")),
        ("async_reiterable(f)", await check_async(lambda: async_reiterable(pages), kind="reiterable")),
        ("multi_pass(s)", check_consumer(twice, kind="multi-pass"), READS_ALL),
        ("once(iterator)", check(lambda: once(iter(ITEMS)), kind="one-shot")),
        ("once(s)", check_consumer(once)),
        ("cached(iterator)", check(lambda: cached(iter(ITEMS)), kind="reiterable")),
        ("cached(endless)", check(lambda: cached(count()), kind="reiterable", limit=50), ENDLESS),
        ("cached(s)", check_consumer(cached)),
        ("cached(s)[2]", check_consumer(lambda s: cached(s)[2], needs=3)),
        ("peekable(s)", check_adaptor(peekable, at_most="iterator")),
        ("zip_lossless(a, s)", check_adaptor(lossless, at_most="iterator", needs=2)),
        ("drain(queue)", drained()),
        ("rotating(items)", check(lambda: rotating(ITEMS), kind="collection")),
        ("rotating(s)", check_consumer(rotating), READS_ALL),
        ("sequence_map(f, s)", check_adaptor(lambda s: sequence_map(str, s), at_most="sequence")),
        ("sequence_enumerate(s)", check_adaptor(sequence_enumerate, at_most="sequence")),
        ("TrackingList(s)", check_consumer(TrackingList), READS_ALL),
        (
            "TrackingList(items)",
            check(lambda: TrackingList("abc"), kind="sequence", policy="tracking", mutate=MUTATE),
            {"unlisted": ["view.live"]},
        ),
    ]
    return json.dumps([[name, report.as_dict(), dict(*more)] for name, report, *more in made])
