from itertools import count
from types import SimpleNamespace

from cases.parts import SONGS, boom, build, end, holding, iterator_with, passes_over
from cases.parts import playlist_with, steps_over


class Tutorial:
    def __iter__(self):
        self.index = 0
        return self

    def __next__(self):
        if self.index >= len(SONGS):
            raise StopIteration
        self.index += 1
        return SONGS[self.index - 1]


class Rewound(Tutorial):
    index = 0


def by_position(items):
    given = []

    def step():
        given.append(items[len(given)] if len(given) < len(items) else end())
        return given[-1]

    return iterator_with(step)


def ending_once(after):
    steps = count()
    return iterator_with(lambda: SONGS[n] if (n := next(steps)) < 3 else end() if n == 3 else after())


def closing_once():
    songs, closes = (song for song in SONGS), count()
    return iterator_with(songs.__next__, close=lambda: boom() if next(closes) else songs.close())


def yields_in_finally():
    try:
        yield from SONGS
    finally:
        yield "outro"


def one_list():
    entry = []
    for entry[:] in enumerate(SONGS):
        yield entry


def one_buffer():
    buffer = bytearray(1)
    for buffer[0] in 1, 2, 3:
        yield memoryview(buffer)


def one_instance():
    day = SimpleNamespace()
    for day.number in 1, 2, 3:
        yield day


CASES = {
    "an array, held to being an iterator": {"make": lambda: list(SONGS), "kind": "iterator"},
    "keys() that a loop rejects": {"make": lambda: build(next=steps_over(SONGS))},
    "a collection gives bare iterators": {
        "make": lambda: playlist_with(iter=lambda: build(next=steps_over(SONGS)))
    },
    "it gives a fresh iterator": {
        "make": lambda: iterator_with(steps_over(SONGS), iter=SONGS.__iter__)
    },
    "it gives a wrapper, and its source fails at once": {
        "make": lambda: iterator_with(boom, iter=lambda: iterator_with(boom))
    },
    "it gives itself, rewound": {"make": Rewound},
    "the tutorial iterator": {"make": Tutorial},
    "a sized queue whose next is a step": {"make": lambda: playlist_with(next=steps_over(SONGS))},
    "a next that needs a node": {"make": lambda: playlist_with(next=lambda node: node.right)},
    "it gives what is appended after its end": holding(
        SONGS.copy,
        lambda items: build(iter=lambda: by_position(items)),
        append=lambda items: items.append("encore"),
    ),
    "it ends only at exactly its length": {"make": lambda: ending_once(lambda: None)},
    "it throws after its end": {"make": lambda: ending_once(boom)},
    "a second return throws": {"make": closing_once},
    "steps go on after return": {
        "make": lambda: iterator_with(steps_over(SONGS), close=lambda: None)
    },
    "a generator yields in finally": {"make": yields_in_finally},
    "one array serves every item": {"make": lambda: passes_over(one_list)},
    "chunks are windows on one buffer": {"make": one_buffer},
    "one instance serves every item": {"make": one_instance},
    "a generator": {"make": lambda: (song for song in SONGS)},
    "an array iterator": {"make": lambda: enumerate(SONGS)},
}
