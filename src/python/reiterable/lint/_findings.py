"""Words the second passes of a module, for the command and for flake8."""

import ast
from collections.abc import Iterator, Sequence

from .._site import SITE
from ._facts import ITERABLE, ONE_SHOT, SecondPass
from ._scopes import Scope
from ._statements import second_passes

TOO_DEEP = "the code nests too deep"
_PAGE = f"{SITE}/reference/find-second-passes?lang=python"
_WORDS = {
    ONE_SHOT: ("a one-shot", "Make it a list, or use reiterable(...)"),
    ITERABLE: (
        "only an Iterable, so it may be a one-shot",
        "Annotate it Reiterable or Collection, or copy it first",
    ),
}


def find(tree: ast.Module) -> list[SecondPass]:
    scopes = [Scope(tree, None)]
    for scope in scopes:
        scopes += scope.children
    found = [each for scope in scopes for each in second_passes(scope)]
    return sorted(found, key=lambda each: (each.second.lineno, each.second.col_offset))


def describe(found: SecondPass, lines: Sequence[str]) -> tuple[int, int, str]:
    """The line, the column in characters from 0, and the message."""
    node = found.second
    what, remedy = _WORDS[found.code]
    when = "walks it for each item" if found.first is node else "has walked it already"
    message = (
        f"{found.code} `{node.id}` is {what}, and line {found.first.lineno} {when}. "
        f"{remedy}. See {_PAGE}#{found.code.lower()}"
    )
    before = lines[node.lineno - 1].encode()[: node.col_offset]
    return node.lineno, len(before.decode(errors="replace")), message


class Plugin:
    """The flake8 plugin. flake8 parses the file, and applies `# noqa`."""

    def __init__(self, tree: ast.Module, lines: Sequence[str]) -> None:
        self._tree, self._lines = tree, lines

    def run(self) -> Iterator[tuple[int, int, str, type]]:
        try:
            for found in find(self._tree):
                yield *describe(found, self._lines), Plugin
        except RecursionError:
            yield 1, 0, f"REI000 {TOO_DEEP}", Plugin
