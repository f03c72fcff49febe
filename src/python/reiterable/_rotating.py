from collections import deque
from collections.abc import Collection, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")


class rotating(Collection[T]):
    """A collection of a copy of `items`, whose every pass starts one item later.

    A request copies the items, which is O(n). `len` and `in` don't rotate it.
    """

    def __init__(self, items: Iterable[T]) -> None:
        self._items = deque(items)

    def __len__(self) -> int:
        return len(self._items)

    def __contains__(self, item: object, /) -> bool:
        return item in self._items

    def __iter__(self) -> Iterator[T]:
        order = tuple(self._items)
        self._items.rotate(-1)
        return iter(order)

    def __repr__(self) -> str:
        return f"rotating({list(self._items)!r})"
