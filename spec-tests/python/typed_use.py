"""What mypy and pyright have to accept, and to refuse. See test_types.py."""

from collections import deque
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence
from typing import assert_type

from reiterable import (
    Reiterable,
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
from reiterable.check import assert_conforms, check, check_consumer


def twice(words: Reiterable[str]) -> list[str]:
    return [*words, *words]


def widen(words: Reiterable[str]) -> Reiterable[object]:
    return words


def weekend(repeats: int) -> Iterator[str]:
    yield from ["Sat", "Sun"] * repeats


async def pages() -> AsyncIterator[str]:
    yield "page"


class Bare:
    def __iter__(self) -> Iterator[str]:
        yield "Sat"


class OptedIn(Reiterable[str]):
    def __iter__(self) -> Iterator[str]:
        yield "Sat"


def annotation(unknown: Iterable[str], stock: dict[str, int]) -> None:
    twice(["a"])
    twice(("a", "b"))
    twice({"a"})
    twice("ab")
    twice(stock)
    twice(stock.keys())
    twice(deque("ab"))
    twice(OptedIn())
    twice(reiterable(weekend, 1))
    twice(cached(weekend(1)))
    twice(rotating("ab"))
    twice(TrackingList("ab"))
    twice(sequence_map(str, range(3)))
    twice(weekend(1))  # Refused.
    twice(word for word in "ab")  # Refused.
    twice(map(str, [1]))  # Refused.
    twice(iter(["a"]))  # Refused.
    twice(open("log"))  # Refused.
    twice(unknown)  # Refused.
    twice(Bare())  # Refused.
    twice(once("ab"))  # Refused.
    twice(peekable("ab"))  # Refused.
    twice([1])  # Refused.


def library(words: list[str]) -> None:
    assert_type(multi_pass(words), list[str])
    assert_type(next(iter(reiterable(weekend, repeats=1))), str)
    assert_type(aiter(async_reiterable(pages)), AsyncIterator[str])
    assert_type(peekable(words).peek(), str)
    assert_type(next(zip_lossless(peekable(words), peekable(words))), tuple[str, ...])
    assert_type(next(drain(deque(words))), str)
    assert_type(sequence_enumerate(words), Sequence[tuple[int, str]])
    reiterable(weekend, "one")  # Refused.
    zip_lossless(iter(words))  # Refused.


def checker(words: list[str]) -> None:
    assert_conforms(check(words.copy, mutate={"append": lambda x: x.append("a")}))
    assert_conforms(check_consumer(sum, needs=3))
    check(words)  # Refused.
    check(words.copy, kind="list")  # Refused.
