"""Follows every path through one function's statements."""

import ast
from collections import defaultdict
from collections.abc import Iterable

from ._expressions import Expressions
from ._facts import ITERABLE, SecondPass, Walk
from ._scopes import Scope


def second_passes(scope: Scope) -> Iterable[SecondPass]:
    iterables = scope.iterable_parameters()
    if not iterables and not any(map(scope.makes_one_shot, scope.values)):
        return ()
    paths = _Statements(scope)
    # The second reading starts each loop with what its body left behind in the first.
    for _ in range(2):
        paths.now = 0
        paths.ruled_out.clear()
        for name in set(iterables) - scope.shared:
            paths.bind(name, ITERABLE)
        paths.block(scope.node.body)
    return paths.found.values()


class _Statements(Expressions):
    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        # The facts on the paths that left the nearest loop's body or `try`.
        self.broke = self.continued = self.returned = 0
        # The facts that can't hold if a condition comes out so, from its earlier tests.
        self.ruled_out: defaultdict[tuple[str, str, bool] | str, int] = defaultdict(int)
        # The walks in each branch that a loop takes once: `if not cache: cache = ...`.
        self.once: dict[ast.If, int] = {}

    def block(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Assign([target, *others], source):
                self.assign(target, source)
                for other in others:
                    self.store(other)
            case ast.AnnAssign(target, _, source):
                if source:
                    self.assign(target, source)
            case ast.AugAssign(target, operator, source):
                self.value(source, Walk() if isinstance(operator, ast.Add) else None)
                self.store(target)
            case ast.Expr(ast.Call(ast.Name("iter"), [ast.Name()])):
                pass  # It only asks whether the value is iterable.
            case ast.If():
                self._if(node)
            case ast.For() | ast.AsyncFor() | ast.While():
                self._loop(node)
            case ast.Try() | ast.TryStar():
                self._try(node)
            case ast.Match():
                self._match(node)
            case ast.With(items, body) | ast.AsyncWith(items, body):
                for item in items:
                    code = self.value(item.context_expr)
                    if item.optional_vars:
                        self.store(item.optional_vars, code)
                self.block(body)
            case ast.Assert(test):
                self.now, _ = self.test(test)
            case ast.Break():
                self.broke, self.now = self.broke | self.now, 0
            case ast.Continue():
                self.continued, self.now = self.continued | self.now, 0
            case ast.Return() | ast.Raise():
                self.value(node)
                self.returned, self.now = self.returned | self.now, 0
            case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.ClassDef():
                self.bind(node.name)
            case _:
                self.value(node)

    def _if(self, node: ast.If) -> None:
        after, ruled_out = 0, self.ruled_out
        rest: list[ast.stmt] = [node]
        while len(rest) == 1 and isinstance(branch := rest[0], ast.If):
            subject, constant, holds = _condition(branch.test)
            same, opposite = (subject, constant, holds), (subject, constant, not holds)
            self.now, otherwise = self.test(branch.test)
            self.now &= ~(ruled_out[same] | self.once.get(branch, 0))
            equals = holds and constant
            if equals:  # `mode == "a"` rules out the walks under `mode == "b"`.
                self.now &= ~ruled_out[subject] | ruled_out[opposite]
            before = self.now
            self.block(branch.body)
            walks = self.now & ~before & self.walks
            ruled_out[same] |= before & ~self.now
            ruled_out[opposite] |= walks
            if equals:
                ruled_out[subject] |= walks
            if equals == "0" or any(_sets(each, subject) for each in branch.body):
                self.once.setdefault(branch, walks)
            after |= self.now
            self.now, rest = otherwise & ~ruled_out[opposite], branch.orelse
        self.block(rest)
        self.now |= after

    def _loop(self, node: ast.For | ast.AsyncFor | ast.While) -> None:
        outer = self.broke, self.continued
        self.broke = self.continued = 0
        walk = Walk()
        if isinstance(node, ast.While):
            self.now |= self.again.get(node, 0)
            self.now, ended = self.test(node.test)
        else:
            self.value(node.iter, walk)
            ended = self.now
            self.now |= self.again.get(node, 0)
            self.store(node.target)
        with self.stepping(walk):
            self.block(node.body)
        self.again[node] = self.now = self.now | self.continued
        if isinstance(node, ast.While):
            self.now = self.test(node.test)[1]
        broke, (self.broke, self.continued) = self.broke, outer
        self.now |= ended
        self.block(node.orelse)
        self.now |= broke
        if broke:  # A later loop may resume where this one stopped.
            self.now &= ~sum(walk.spent.values())

    def _try(self, node: ast.Try | ast.TryStar) -> None:
        before, returned, self.returned = self.now, self.returned, 0
        self.block(node.body)
        self.block(node.orelse)
        after = self.now
        for handler in node.handlers:
            self.now = before  # The body may have failed before it walked anything.
            self.block(handler.body)
            after |= self.now
        leaving = self.returned & ~after
        self.now = after | leaving
        self.block(node.finalbody)
        self.now = self.now & ~leaving if after else 0
        self.returned |= returned

    def _match(self, node: ast.Match) -> None:
        self.value(node.subject)
        unmatched, after = self.now, 0
        for case in node.cases:
            self.now, pattern = unmatched, case.pattern
            anything = isinstance(pattern, ast.MatchAs) and not pattern.pattern
            if isinstance(node.subject, ast.Name) and not anything:
                self.bind(node.subject.id)
            for part in ast.walk(pattern):
                if isinstance(part, ast.MatchAs | ast.MatchStar) and part.name:
                    self.bind(part.name)
            if case.guard:
                self.now, _ = self.test(case.guard)
            elif anything:
                unmatched = 0
            self.block(case.body)
            after |= self.now
        self.now = after | unmatched


def _condition(test: ast.expr) -> tuple[str, str, bool]:
    """A condition's subject, what it compares that with, and the wanted outcome."""
    match test:
        case ast.UnaryOp(ast.Not(), operand):
            subject, constant, holds = _condition(operand)
            return subject, constant, not holds
        case ast.Compare(left, [ast.Eq() | ast.Is()], [right]):
            return ast.unparse(left), ast.unparse(right), True
        case ast.Compare(left, [ast.NotEq() | ast.IsNot()], [right]):
            return ast.unparse(left), ast.unparse(right), False
    return ast.unparse(test), "", True


def _sets(node: ast.stmt, subject: str) -> bool:
    return isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == subject
