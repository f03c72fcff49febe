from collections.abc import Callable, Sequence
from typing import Any, Literal

from ._arguments import require_callable, require_choice, require_function
from ._check_consumer import consumer_of
from ._clauses import CLAUSES
from ._consumer import Consumer
from ._examine import examine
from ._law import finding, skipped
from ._laws import adaptor as view_laws
from ._laws import consumer as consumer_laws
from ._laws.adaptor import KINDS, Adaptor
from ._protocol import Protocol, attempt, run
from ._report import Finding, Report, report_on
from ._sameness import Equals, Sameness
from ._subject import Subject

PRECEDENCE = ["fail", "pass", "inconclusive", "skipped"]


def check_adaptor(
    adapt: Callable[[Any], object],
    *,
    at_most: Literal["iterator", "reiterable", "collection", "sequence"] | None = None,
    kind: Literal["multi-pass"] | None = None,
    items: Sequence[object] | int | None = None,
    needs: int | None = None,
    closes: bool = False,
    equals: Equals | None = None,
    limit: int = 10_000,
    throws: bool = False,
) -> Report:
    """Hands `adapt` an iterator, a reiterable, a collection and a sequence, and runs
    the consumer clauses, the view clauses and those of each result's kind.

    It may refuse any of them by raising. `at_most` is the strongest kind that it can
    keep: a filter is at most `"reiterable"`. Without that, a result that is an iterator
    is taken to be meant, and any other has to be as strong as its source. The other
    options are those of `check_consumer` and `check`.

    It calls `adapt` a few hundred times.
    """
    __tracebackhide__ = True
    require_function("check_adaptor", adapt, "lambda source: map(str, source)")
    require_choice("at_most", at_most, [None, *KINDS])
    if equals is not None:
        require_callable("equals", equals)
    consumer = consumer_of(adapt, Protocol(), kind, items, needs, closes, limit, throws)
    return run(_examine(consumer, Sameness(equals), at_most, throws))


async def _examine(
    consumer: Consumer, same: Sameness, at_most: str | None, throws: bool
) -> Report:
    await consumer.survey(KINDS)
    found = [await finding(c, law(consumer)) for c, law in consumer_laws.LAWS.items()]
    kinds: dict[str, str] = {}
    reports: list[Report] = []
    for source_kind in KINDS:
        adaptor = Adaptor(consumer, same, source_kind, at_most)
        made = attempt(adaptor.make)
        # One that takes an iterator for several passes has that one fault.
        if made.type == "error" or (source_kind, consumer.kind) == _ONE_FAULT:
            kinds[source_kind] = "refused" if made.type == "error" else "iterator"
            continue
        subject = Subject(adaptor.make, consumer.protocol, same, consumer.limit)
        subject.mutations, subject.opening = adaptor.mutations, adaptor.opening()
        await subject.survey()
        reports.append(report := await examine(subject, throws))
        kinds[source_kind] = adaptor.kind = report.kind
        adaptor.sized, adaptor.indexed = subject.sized, subject.indexed
        found += [each for each in report.findings if not _is_adaptors(each)]
        found += [await finding(c, law(adaptor)) for c, law in view_laws.LAWS.items()]

    errors = [report.error for report in reports] if reports else [made.value]
    return report_on(
        reports[-1].kind if reports else "not-iterable",
        [_merge(clause, found) for clause in CLAUSES],
        proven=any(report.verdict == "conforms" for report in reports),
        error=next((e for e in errors if e is not None and not throws), None),
        kinds=kinds,
    )


_ONE_FAULT = ("iterator", "multi-pass")


def _is_adaptors(each: Finding) -> bool:
    return each.clause in view_laws.LAWS or each.clause in consumer_laws.LAWS


def _merge(clause: str, found: list[Finding]) -> Finding:
    return min(
        (each for each in found if each.clause == clause),
        key=lambda each: PRECEDENCE.index(each.status),
        default=skipped(clause, "It refused every source."),
    )
