from collections.abc import AsyncIterable, Iterable
from typing import TypeVar

S = TypeVar("S", bound=Iterable[object] | AsyncIterable[object])


def multi_pass(source: S) -> S:
    """Gives `source` back, or raises `TypeError` if it is an iterator.

    Call it first in a function that walks its argument twice. It is O(1) and
    starts no pass, so it can't catch a one-shot that is not an iterator.
    """
    kind = type(source)
    if getattr(kind, "__next__", None) or getattr(kind, "__anext__", None):
        raise TypeError(
            f"multi_pass: a {kind.__name__} object is an iterator, which has only "
            "one pass. Pass a list, or reiterable(function, *args)."
        )
    return source
