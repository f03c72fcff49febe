import operator
from collections.abc import Iterable, Iterator
from itertools import count
from types import TracebackType
from typing import Generic, SupportsIndex, TypeVar

T = TypeVar("T")


class cached(Generic[T]):
    """The lazy list: a reiterable over a one-shot, which pulls each item once.

    A pass, `in` or an index pulls only as far as it needs, and memory grows with
    the furthest item. There is no `len` and no negative index. If the source
    raises, so does every pass that gets that far. It never closes the source.
    """

    def __init__(self, source: Iterable[T]) -> None:
        self._source = iter(source)
        self._items: list[T] = []
        self._error: BaseException | None = None
        self._traceback: TracebackType | None = None

    def _reach(self, index: int) -> bool:
        while index >= len(self._items):
            if self._error is not None:
                raise self._error.with_traceback(self._traceback)
            try:
                self._items.append(next(self._source))
            except StopIteration:
                self._source = iter(())  # Stay done.
                return False
            except BaseException as error:  # Keep it for later passes.
                self._error, self._traceback = error, error.__traceback__
        return True

    def __iter__(self) -> Iterator[T]:
        for index in count():
            if not self._reach(index):
                return
            yield self._items[index]

    def __getitem__(self, index: SupportsIndex) -> T:
        index = operator.index(index)
        if index < 0 or not self._reach(index):
            raise IndexError(f"cached: no item {index}, counting from the start.")
        return self._items[index]

    def __contains__(self, item: object, /) -> bool:
        return any(each is item or each == item for each in self)

    def __repr__(self) -> str:
        return f"<cached, {len(self._items)} pulled>"
