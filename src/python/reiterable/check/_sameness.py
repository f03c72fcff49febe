"""Whether items are the same: identical, equal by `==`, or both NaN.

Each answer is `True`, `False`, or `None` when nothing can tell: for distinct objects
with no `__eq__`, and for an `==` that raises or gives an array.
"""

from collections import Counter, deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

from ._protocol import CAUGHT
from ._shape import offers, special

Equals = Callable[[Any, Any], object]

DEPTH = 4
_ORDERED = (tuple.__eq__, list.__eq__, deque.__eq__)


class Sameness:
    def __init__(self, equals: Equals | None = None) -> None:
        self._equals = equals
        self._cyclic: set[type] = set()  # Types whose == has overflowed the stack.

    def of_item(self, left: object, right: object) -> bool | None:
        if left is right:
            return True
        if self._equals is not None:
            answer = self._equals(left, right)
            return None if answer is None else bool(answer)
        try:
            return None if type(left) in self._cyclic else _same(left, right, DEPTH)
        except RecursionError:
            self._cyclic.add(type(left))
            return None

    def of_order(self, left: Sequence[object], right: Sequence[object]) -> bool | None:
        if len(left) != len(right):
            return False
        doubted = []
        for one, other in zip(left, right, strict=True):
            same = one is other or self.of_item(one, other)
            if same is False:
                return False
            if same is None:
                doubted.append(id(other))
        if not doubted:
            return True
        # An object that can't be compared may be a copy, unless it is another item.
        return None if set(map(id, left)).isdisjoint(doubted) else False

    def of_items(self, left: Sequence[object], right: Sequence[object]) -> bool | None:
        """Whether each item comes as often in one as in the other."""
        if len(left) != len(right):
            return False
        if (in_order := self.of_order(left, right)) is not False:
            return in_order
        if Counter(map(id, left)) == Counter(map(id, right)):
            return True
        for lenient in False, True:
            labels = self.label([*left, *right], lenient)
            if labels is None:
                return None
            if Counter(labels[: len(left)]) == Counter(labels[len(left) :]):
                return None if lenient else True
        return False

    def label(self, items: list[object], lenient: bool = False) -> list[int] | None:
        """A number for each item, shared by those that are the same.

        With `lenient`, so are those that may be. Gives `None` rather than take more
        than linear time over items that can't be hashed.
        """
        budget = 20_000 + 4 * len(items)
        buckets: dict[int, list[object]] = {}
        labels: dict[int, int] = {}
        for item in items:
            if id(item) in labels:
                continue
            key = 0 if self._equals else _key(item, lenient, DEPTH)
            for other in buckets.setdefault(key, []):
                if (budget := budget - 1) < 0:
                    return None
                same = self.of_item(other, item)
                if same or (lenient and same is None):
                    labels[id(item)] = labels[id(other)]
                    break
            else:
                buckets[key].append(item)
                labels[id(item)] = len(labels)
        return [labels[id(item)] for item in items]


def _same(left: Any, right: Any, depth: int) -> bool | None:
    if left is right:
        return True
    equal = _compare(left, right)
    if equal or type(left) is not type(right):
        return equal
    try:
        if (parts := _parts(left)) is None:
            if equal is None or _is_opaque(left):
                return None
            return _compare(left, left) is False and _compare(right, right) is False
        others = _parts(right) or {}
        if parts.keys() != others.keys():
            return False
        if depth == 0:
            return equal
        # The == of a container can't see past a NaN or an object with no __eq__.
        answer = _all(_same(parts[key], others[key], depth - 1) for key in parts)
    except CAUGHT:
        return None
    return answer


def _compare(left: Any, right: Any) -> bool | None:
    try:
        answer = left == right
        return None if offers(answer, "__len__") else bool(answer)
    except RecursionError:
        raise
    except CAUGHT:
        return None


def _all(answers: Iterable[bool | None]) -> bool | None:
    result: bool | None = True
    for answer in answers:
        if answer is False:
            return False
        result = result and answer
    return result


def _is_opaque(item: object) -> bool:
    return special(item, "__eq__") is object.__eq__


def _parts(item: Any) -> dict[Any, Any] | None:
    """What `==` compares, for the containers whose `==` is known."""
    equality = special(item, "__eq__")
    if equality in _ORDERED:
        return dict(enumerate(item))
    if equality is dict.__eq__:
        return dict(item)
    if is_dataclass(type(item)) and not _is_opaque(item):
        return {f.name: getattr(item, f.name) for f in fields(item) if f.compare}
    return None


def _key(item: Any, lenient: bool, depth: int) -> int:
    """A hash under which items that are the same agree, hashable or not."""
    if type(item) in (int, str):
        return hash(item)
    try:
        if (parts := _parts(item)) is not None:
            keys = ((k, _key(part, lenient, depth - 1)) for k, part in parts.items())
            return hash(frozenset(keys)) if depth else 0
        if (lenient and _is_opaque(item)) or not _compare(item, item):
            return 0
        return hash(frozenset(item) if isinstance(item, set) else item)
    except CAUGHT:
        return 0
