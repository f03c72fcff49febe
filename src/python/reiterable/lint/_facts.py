"""What may be true at one point of a function, as the bits of an integer.

Where paths meet, their facts are joined with `|`. A path that has ended has none.
"""

import ast
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Literal

Code = Literal["REI001", "REI002"]
ONE_SHOT: Code = "REI001"
ITERABLE: Code = "REI002"


@dataclass(frozen=True)
class SecondPass:
    code: Code
    first: ast.Name
    second: ast.Name


@dataclass
class Walk:
    """A pass over some expression, which adaptors hand on to their sources."""

    whole: bool = True
    # The one-shots that it reached, and for each the fact that it is spent.
    spent: dict[str, int] = field(default_factory=dict)


class Facts:
    def __init__(self) -> None:
        self.now = 0
        self.found: dict[ast.Name, SecondPass] = {}
        # One-shots that an enclosing loop is stepping: a walk inside takes the rest.
        self.open: Counter[str] = Counter()
        # A fact is that a name falls under a code, or that it was walked at a node.
        self._facts: list[Code | ast.Name] = []
        self._bits: dict[tuple[str, Code | ast.Name], int] = {}
        self.about: defaultdict[str, int] = defaultdict(int)
        self.walks = 0

    def _bit(self, name: str, fact: Code | ast.Name) -> int:
        if (name, fact) not in self._bits:
            self._bits[name, fact] = len(self._facts)
            self._facts.append(fact)
            self.about[name] |= 1 << self._bits[name, fact]
        return 1 << self._bits[name, fact]

    def code(self, name: str) -> Code | None:
        """What a second pass over `name` would be reported as."""
        if self.about.get(name):
            for code in ITERABLE, ONE_SHOT:
                if self.now & self._bit(name, code):
                    return code
        return None

    def bind(self, name: str, code: Code | None = None) -> None:
        self.now &= ~self.about[name]
        if code:
            self.now |= self._bit(name, code)

    def walk(self, node: ast.Name, walk: Walk) -> None:
        code = self.code(node.id)
        if not code or (code == ONE_SHOT and self.open[node.id]):
            return
        if earlier := self.now & self.walks & self.about[node.id]:
            first = self._facts[(earlier & -earlier).bit_length() - 1]
            assert isinstance(first, ast.Name)
            self.found.setdefault(node, SecondPass(code, first, node))
        # The rest of a one-shot may be kept for later. An Iterable might start again.
        spent = self._bit(node.id, node) if walk.whole or code == ITERABLE else 0
        self.now |= spent
        self.walks |= spent
        if code == ONE_SHOT:
            walk.spent[node.id] = spent
