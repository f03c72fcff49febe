from collections.abc import Iterator
from typing import Protocol, TypeVar

T_co = TypeVar("T_co", covariant=True)


class _Peekable(Protocol[T_co]):
    def has_next(self) -> bool: ...
    def __next__(self) -> T_co: ...


def zip_lossless(*inputs: _Peekable[T_co]) -> Iterator[tuple[T_co, ...]]:
    """Like `zip`, but takes a round only when every input has an item.

    What is left stays in the inputs, which it never closes. A step is O(inputs).

    Raises `TypeError` unless the inputs are distinct peekables.
    """
    for number, each in enumerate(inputs, 1):
        if not hasattr(each, "has_next"):
            raise TypeError(f"zip_lossless: wrap argument {number} in peekable().")
    if len(set(map(id, inputs))) < len(inputs):
        raise TypeError("zip_lossless: the same peekable was given twice.")

    def rounds() -> Iterator[tuple[T_co, ...]]:
        while inputs and all(each.has_next() for each in inputs):
            yield tuple(next(each) for each in inputs)

    return rounds()
