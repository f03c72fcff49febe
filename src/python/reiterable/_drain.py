from collections import deque
from collections.abc import Iterator
from typing import TypeVar

T = TypeVar("T")


def drain(queue: deque[T]) -> Iterator[T]:
    """An iterator that calls `queue.popleft()` until the queue is empty.

    It then stays done. Leaving early leaves the rest in the queue. A step is O(1).
    """
    if not hasattr(queue, "popleft"):
        raise TypeError(f"drain: {type(queue).__name__} has no popleft. Pass a deque.")

    def items() -> Iterator[T]:
        while queue:
            yield queue.popleft()

    return items()
