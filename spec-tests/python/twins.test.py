"""The Python checker has to find in each twin what the TypeScript one finds."""

import json
import runpy
from pathlib import Path

from reiterable import check as checker

HERE = Path(__file__).parent
EXPECTED = json.loads((HERE / "verdicts.json").read_text(encoding="utf-8"))


def twins_of(chapter):
    return runpy.run_path(str(HERE.parent / chapter / "cases.py"))["CASES"]


async def report_on(twin):
    options = dict(twin)
    if options.pop("async", False):
        check = checker.check_async if "make" in twin else checker.check_async_consumer
        return await check(**options)
    if "make" in twin:
        return checker.check(**options)
    return (checker.check_consumer if "use" in twin else checker.check_adaptor)(**options)


async def disagreements(twins):
    found = {}
    for name, twin in twins.items():
        report, expected = await report_on(twin), EXPECTED[name]
        actual = {
            "fails": report.failed,
            "verdict": report.verdict,
            "error": report.error is not None,
            "kind": report.kind,
            "passes": [c for c in expected.get("passes", []) if report[c].status == "pass"],
        }
        for key, value in expected.items():
            if actual[key] != value:
                found[name, key] = {"TypeScript": value, "Python": actual[key]}
    return found


async def test_the_checkers_agree_on_every_twin():
    chapters = sorted(file.parent.name for file in HERE.parent.glob("*/cases.py"))
    twins = {name: twin for each in chapters for name, twin in twins_of(each).items()}
    assert await disagreements(twins) == {}

    broken = {clause for case in EXPECTED.values() for clause in case["fails"]}
    twinned = {clause for name in twins for clause in EXPECTED[name]["fails"]}
    assert broken - twinned == {"consumer.optional-done"}


async def test_a_twin_that_differs_is_a_disagreement():
    found = await disagreements({"expired entries are counted": {"make": lambda: {1, 2}}})
    assert found["expired entries are counted", "fails"] == {
        "TypeScript": ["collection.size"],
        "Python": [],
    }
