from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar, overload

T = TypeVar("T")
U = TypeVar("U")


def sequence_map(function: Callable[[T], U], source: Sequence[T]) -> Sequence[U]:
    """Like `map`, but gives a sequence: a live view of `source`.

    Making it and `len` are O(1). Each read calls `function`, so keep that pure.
    A slice is a new list. Raises `TypeError` unless `source` is a `Sequence`.
    """
    if not callable(function):
        raise TypeError(f"sequence_map: the function comes first, got {function!r}.")
    return _Derived("sequence_map", source, lambda _, item: function(item))


def sequence_enumerate(source: Sequence[T], start: int = 0) -> Sequence[tuple[int, T]]:
    """Like `enumerate`, but gives a sequence: a live view of `source`.

    Making it, `len` and an index are O(1). A slice is a new list. Raises
    `TypeError` unless `source` is a `Sequence`.
    """
    if not isinstance(start, int):
        raise TypeError(f"sequence_enumerate: start must be an int, got {start!r}.")
    return _Derived("sequence_enumerate", source, lambda i, item: (start + i, item))


class _Derived(Sequence[U]):
    def __init__(self, name: str, source: Sequence[T], derive: Callable[[int, T], U]):
        if not isinstance(source, Sequence):
            kind = type(source).__name__
            raise TypeError(f"{name}: {kind} is not a sequence. Pass a list.")
        self._name, self._source, self._derive = name, source, derive

    def __len__(self) -> int:
        return len(self._source)

    @overload
    def __getitem__(self, index: int) -> U: ...
    @overload
    def __getitem__(self, index: slice) -> list[U]: ...
    def __getitem__(self, index: int | slice) -> U | list[U]:
        if isinstance(index, slice):
            return [self[i] for i in range(len(self))[index]]
        item = self._source[index]  # The source checks the index.
        return self._derive(range(len(self))[index], item)

    # The inherited __iter__ and index take a callback's IndexError for the end.
    def __iter__(self) -> Iterator[U]:
        return (self._derive(*pair) for pair in enumerate(self._source))

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        for i in range(len(self))[start:stop]:
            if value in (self[i],):
                return i
        raise ValueError(f"{value!r} is not in the sequence")

    def __repr__(self) -> str:
        return f"<{self._name} of {self._source!r}>"
