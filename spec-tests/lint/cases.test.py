import ast
import json
import re
from pathlib import Path

from reiterable.lint import Plugin

CASES = json.loads(Path(__file__).with_name("cases.json").read_text(encoding="utf-8"))


def findings(lines):
    return list(Plugin(ast.parse("\n".join(lines)), lines).run())


def test_each_case_is_flagged_on_its_marked_lines_alone():
    wrong = {}
    for case in CASES:
        lines = case.get("python", [])
        marks = [(n, line[-6:]) for n, line in enumerate(lines, 1) if re.search("# REI00.$", line)]
        found = [(line, message[:6]) for line, _, message, _ in findings(lines)]
        if found != marks:
            wrong[case["name"]] = found
    assert wrong == {}


def test_a_message_gives_the_name_the_first_walk_the_remedy_and_the_page():
    lines = ["def f(år: Iterable):", "    print(*år)", "    print('é', *år)"]
    [(line, column, message, _)] = findings(lines)
    assert (line, column) == (3, 16)
    assert message == (
        "REI002 `år` is only an Iterable, so it may be a one-shot, and line 2 has walked it"
        " already. Annotate it Reiterable or Collection, or copy it first."
        " See /reference/find-second-passes?lang=python#rei002"
    )
