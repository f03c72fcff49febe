import operator
from collections.abc import Iterable, Iterator, MutableSequence, Sequence
from typing import Any, TypeVar, overload
from weakref import WeakSet

T = TypeVar("T")


class _Pass(Iterator[T]):
    def __init__(self, items: Sequence[T]) -> None:
        self.items, self.position = items, 0

    def __next__(self) -> T:
        if self.position >= len(self.items):
            self.items = ()  # Stay done.
            raise StopIteration
        self.position += 1
        return self.items[self.position - 1]


class TrackingList(MutableSequence[T]):
    """A list whose passes skip and repeat nothing when items come and go.

    Its policy for changes during a pass is tracking, and `extend` is incremental.
    An insertion or a removal costs a list's, plus O(1) for each open pass.
    Assigning to or deleting a slice with a step raises `ValueError`.
    """

    def __init__(self, items: Iterable[T] = ()) -> None:
        self._items = list(items)
        self._passes: WeakSet[_Pass[T]] = WeakSet()

    def __iter__(self) -> Iterator[T]:
        self._passes.add(new := _Pass(self._items))
        return new

    def __len__(self) -> int:
        return len(self._items)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: int | slice) -> T | list[T]:
        return self._items[index]

    @overload
    def __setitem__(self, index: int, value: T) -> None: ...
    @overload
    def __setitem__(self, index: slice, value: Iterable[T]) -> None: ...
    def __setitem__(self, index: int | slice, value: Any) -> None:
        if not isinstance(index, slice):
            self._items[index] = value
            return
        new, span = list(value), range(len(self))[index]
        if span.step != 1:
            raise ValueError("TrackingList: a slice with a step can't be tracked.")
        self._items[index] = new
        for each in self._passes:
            if each.position > span.start:
                behind = each.position >= span.stop
                moved = each.position + len(new) - len(span)
                each.position = moved if behind else span.start

    def __delitem__(self, index: int | slice) -> None:
        if not isinstance(index, slice):
            at = range(len(self))[index]
            index = slice(at, at + 1)
        self[index] = []

    def insert(self, index: int, value: T) -> None:
        at = operator.index(index)
        self[at:at] = [value]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._items,)  # A copy has no passes.

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._items!r})"
