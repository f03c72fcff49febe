from abc import abstractmethod
from collections.abc import Iterator
from typing import Any, Protocol, TypeVar

T_co = TypeVar("T_co", covariant=True)


class Reiterable(Protocol[T_co]):
    """The annotation for a parameter that is walked more than once.

    It asks for `__contains__`, which Python's own collections have and its
    iterators lack. So a type checker accepts a list, a set, a `str` or a dictionary
    view, and refuses a generator, a `map` and a bare `Iterable`. A class that has
    only `__iter__` opts in by subclassing `Reiterable[T]`.

    No type can show that a second pass works, so `isinstance` refuses it.
    """

    @abstractmethod
    def __iter__(self) -> Iterator[T_co]:
        """Starts a fresh pass."""

    def __contains__(self, item: Any, /) -> bool:
        """Makes a pass as far as `item`, as `in` does by default. O(n)."""
        return any(each is item or each == item for each in self)
