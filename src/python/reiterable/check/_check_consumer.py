from collections.abc import Callable, Sequence
from itertools import islice
from typing import Any, Literal

from ._arguments import require_bool, require_choice, require_count, require_function
from ._async_protocol import AsyncProtocol
from ._consumer import Consumer
from ._law import finding
from ._laws.consumer import LAWS
from ._protocol import Protocol, run
from ._report import Report, report_on
from ._show import show

# A consumer may leave by raising, but these are slips.
SLIPS = (TypeError, NameError, AttributeError)


def check_consumer(
    use: Callable[[Any], object],
    *,
    kind: Literal["multi-pass"] | None = None,
    items: Sequence[object] | int | None = None,
    needs: int | None = None,
    closes: bool = False,
    limit: int = 10_000,
    throws: bool = False,
) -> Report:
    """Runs the consumer clauses against `use`, by handing it sources that keep watch.

    If `use` returns something lazy, that is walked, to its end and with early exits.

    - `kind="multi-pass"` says that it needs several passes. It then has to refuse an
      iterator, and is given a collection.
    - `items` is what the sources give: a list, or how many of 1, 2, 3, … By default
      there are 10, or 5 more than `needs`.
    - `needs` is how many items it has to take for its whole result.
    - `closes=True` says that it owns its source, so it has to close that when it
      leaves early. Otherwise it borrows, as `for` does, and has to leave it open.
    - `limit` is the most steps or passes that a source allows.
    - `throws=True` says that it is meant to raise on these items.

    It calls `use` a few dozen times.
    """
    __tracebackhide__ = True
    require_function("check_consumer", use, "lambda source: sum(source)")
    consumer = consumer_of(use, Protocol(), kind, items, needs, closes, limit, throws)
    return run(_examine(consumer, throws))


async def check_async_consumer(
    use: Callable[[Any], object],
    *,
    kind: Literal["multi-pass"] | None = None,
    items: Sequence[object] | int | None = None,
    needs: int | None = None,
    closes: bool = False,
    limit: int = 10_000,
    throws: bool = False,
    timeout: float = 1.0,
) -> Report:
    """The same as `check_consumer`, with async sources, under asyncio.

    `use` may be a coroutine function or an async generator function. `timeout` is how
    many seconds to wait for any one call.
    """
    require_function("check_async_consumer", use, "lambda source: total(source)")
    protocol = AsyncProtocol(timeout)
    consumer = consumer_of(use, protocol, kind, items, needs, closes, limit, throws)
    return await _examine(consumer, throws)


def consumer_of(
    use: Callable[[Any], object],
    protocol: Protocol,
    kind: str | None,
    items: Sequence[object] | int | None,
    needs: int | None,
    closes: bool,
    limit: int,
    throws: bool,
) -> Consumer:
    require_choice("kind", kind, [None, "multi-pass"])
    require_count("needs", 0 if needs is None else needs, 0)
    require_count("limit", limit, 1)
    require_bool("closes", closes)
    require_bool("throws", throws)
    if items is None:
        items = min(limit, max(10, (needs or 0) + 5))
    if isinstance(items, int):
        require_count("items", items, 0)
        items = range(1, items + 1)
    if not isinstance(items, Sequence):
        raise TypeError(f"items must be a list or a count, got {show(items)}.")
    if len(items := list(islice(items, limit + 1))) > limit:
        raise ValueError(f"items holds more than the limit of {limit}. Raise limit.")
    return Consumer(use, protocol, items, limit, needs, closes, kind is not None)


async def _examine(consumer: Consumer, throws: bool) -> Report:
    sized = consumer.multi_pass and not (consumer.protocol.is_async or consumer.closes)
    await consumer.survey(["iterator", "collection" if sized else "reiterable"])
    findings = [await finding(clause, law(consumer)) for clause, law in LAWS.items()]
    plain = consumer.plain[0]
    outcome, used = plain.outcome, plain.source.used
    crashed = outcome.type == "error" and (
        outcome.raised(*SLIPS) or plain.is_lazy or not used
    )
    return report_on(
        consumer.kind,
        findings,
        proven=outcome.type != "stalled" and (used or consumer.needs == 0),
        error=outcome.value if crashed and not throws else None,
    )
