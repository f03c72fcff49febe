"""Follows an expression in the order in which it is evaluated."""

import ast
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from ._facts import ITERABLE, ONE_SHOT, Code, Facts, Walk
from ._library import ADAPTORS, CONSUMERS, EXITS, IN_STEP, KNOWN, NEED_MORE, STOP_EARLY
from ._scopes import Scope, parameters

Comprehension = ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp
_PREDICATE = re.compile(r"_*(is(?!lice)|has(attr|_)|type$)")


class Expressions(Facts):
    def __init__(self, scope: Scope) -> None:
        super().__init__()
        self.scope = scope
        # The facts at the end of each loop's body, which hold as it starts again.
        self.again: dict[ast.AST, int] = {}

    def value(self, node: ast.AST, walk: Walk | None = None) -> Code | None:
        """Evaluates `node`, as part of `walk` if any. Gives its value's code."""
        match node:
            case ast.Name(name):
                if walk:
                    self.walk(node, walk)
                return self.code(name)
            case ast.Constant():
                pass
            case ast.Call():
                return self._call(node, walk)
            case ast.Attribute(ast.Name(name)):
                self.bind(name)  # It is more than an iterable, or is driven by hand.
            case ast.Subscript(ast.Name(name), index):
                self.bind(name)
                self.value(index)
            case ast.Starred(source) | ast.YieldFrom(source):
                self.value(source, Walk())
            case ast.Compare(left, operators, operands):
                sides = zip([None, *operators], [left, *operands], strict=True)
                for operator, operand in sides:
                    held = self.scope.names.get(getattr(operand, "id", ""), operand)
                    match operator, held:
                        case ast.In() | ast.NotIn(), _:
                            self.value(operand, Walk())
                        case _, ast.Call(ast.Name("iter"), [ast.Name(name)]):
                            self.bind(name)  # `iter(xs) is xs` tells an iterator.
                        case _:
                            self.value(operand)
            case ast.IfExp(test, body, orelse):
                self.now, otherwise = self.test(test)
                code = self.value(body, walk)
                after, self.now = self.now, otherwise
                code = self.value(orelse, walk) or code
                self.now |= after
                return code
            case ast.BoolOp(operator, [*choices, last]):
                after, code = 0, None
                for choice in choices:
                    if isinstance(operator, ast.And):
                        self.now, ended = self.test(choice)
                    elif isinstance(choice, ast.Name):
                        going_on = self.now
                        code = self.value(choice, walk) or code
                        ended, self.now = self.now, going_on
                    else:
                        ended, self.now = self.test(choice)
                    after |= ended
                code = self.value(last, walk) or code
                self.now |= after
                return code
            case ast.NamedExpr(target, source):
                self.assign(target, source)
            case ast.GeneratorExp():
                self._comprehension(node, walk or Walk())
                return ONE_SHOT
            case ast.ListComp() | ast.SetComp() | ast.DictComp():
                self._comprehension(node, Walk())
            case ast.Lambda():
                pass  # There is no telling when it runs.
            case _:
                for child in ast.iter_child_nodes(node):
                    self.value(child)
        return None

    def test(self, node: ast.expr) -> tuple[int, int]:
        """Evaluates a condition. Gives the facts if it holds, and if it doesn't."""
        match node:
            case ast.Constant(constant):
                return (self.now, 0) if constant else (0, self.now)
            case ast.UnaryOp(ast.Not(), operand):
                return self.test(operand)[::-1]
            case ast.BoolOp(operator, operands):
                ended, is_and = 0, isinstance(operator, ast.And)
                for operand in operands:
                    holds, fails = self.test(operand)
                    self.now, ends = (holds, fails) if is_and else (fails, holds)
                    ended |= ends
                return (self.now, ended) if is_and else (ended, self.now)
            case ast.Call(callee, [ast.Name(name), *_]) if self._asks(callee, name):
                without = self.now & ~self.about[name]
                asked = " ".join(map(ast.unparse, [callee, *node.args[1:]])).lower()
                if re.search("iterator|generator|next__", asked):
                    return without, without  # It knows which it has, on both branches.
                return (self.now, without) if "iter" in asked else (without, self.now)
        self.value(node)
        return self.now, self.now

    def assign(self, target: ast.expr, source: ast.expr) -> None:
        unpacks = isinstance(target, ast.Tuple | ast.List)
        self.store(target, self.value(source, Walk() if unpacks else None))

    def store(self, target: ast.expr, code: Code | None = None) -> None:
        if isinstance(target, ast.Name):
            self.bind(target.id, None if target.id in self.scope.shared else code)
        elif isinstance(target, ast.Tuple | ast.List):
            for each in target.elts:
                self.store(each.value if isinstance(each, ast.Starred) else each)
        else:
            self.value(target)

    def _asks(self, callee: ast.expr, name: str) -> bool:
        """Whether the call asks what `name` is, as `isinstance` does."""
        last: str = getattr(callee, "attr", "") or getattr(callee, "id", "")
        asks = _PREDICATE.match(last) and f".{last}" not in CONSUMERS
        return bool(asks and self.code(name))

    def _call(self, node: ast.Call, walk: Walk | None) -> Code | None:
        self.value(node.func)
        name = self.scope.dotted(node.func)
        if isinstance(node.func, ast.Attribute) and name not in KNOWN:
            name = f".{node.func.attr}"
        if node.args and isinstance(first := node.args[0], ast.Name):
            stepped = name == "next" and self.code(first.id) == ITERABLE
            if stepped or name in NEED_MORE or self._asks(node.func, first.id):
                self.bind(first.id)
        self._arguments(node, name, walk if name in ADAPTORS else None)
        if name in EXITS:
            self.now = 0
        elif name == ".seek":
            self.now &= ~self.walks  # A reader starts again when its file does.
        return ONE_SHOT if self.scope.makes_one_shot(node) else None

    def _arguments(self, node: ast.Call, name: str, walk: Walk | None) -> None:
        walked = node.args[CONSUMERS.get(name, slice(0))]
        if name in ("min", "max") and len(node.args) > 1:
            walked = []
        callbacks, one_shots = [], set()
        for argument in node.args + [keyword.value for keyword in node.keywords]:
            if isinstance(argument, ast.Lambda) and (walked or name == ".sort"):
                callbacks.append(argument)
                continue
            if argument not in walked:
                self.value(argument)
                continue
            if isinstance(argument, ast.Name) and self.code(argument.id) == ONE_SHOT:
                if name in IN_STEP and argument.id in one_shots:
                    continue  # zip(it, it)
                one_shots.add(argument.id)
            each = walk or Walk()
            # When zip's first argument ends, the others keep their rest.
            later = name in ("zip", "map") and argument is not walked[0]
            partial = later or name in STOP_EARLY
            self.value(argument, Walk(False, each.spent) if partial else each)
        for callback in callbacks:
            names = (parameter.arg for parameter in parameters(callback.args))
            with self._hiding(names), self._repeat(callback):
                self.value(callback.body)

    def _comprehension(self, node: Comprehension, walk: Walk) -> None:
        loops = node.generators
        self.value(loops[0].iter, walk)
        targets = (part for loop in loops for part in ast.walk(loop.target))
        names = (part.id for part in targets if isinstance(part, ast.Name))
        with self._hiding(names), self.stepping(walk), self._repeat(node):
            skipped = 0
            for loop in loops:
                if loop is not loops[0]:
                    self.value(loop.iter, Walk(walk.whole))
                for condition in loop.ifs:
                    self.now, fails = self.test(condition)
                    skipped |= fails
            if isinstance(node, ast.DictComp):
                self.value(node.key)
            self.value(node.value if isinstance(node, ast.DictComp) else node.elt)
            self.now |= skipped

    @contextmanager
    def stepping(self, walk: Walk) -> Iterator[None]:
        names = list(walk.spent)
        self.open.update(names)
        yield
        self.open.subtract(names)

    @contextmanager
    def _repeat(self, node: ast.AST) -> Iterator[None]:
        before = self.now
        self.now |= self.again.get(node, 0)
        yield
        self.again[node] = self.now
        self.now |= before

    @contextmanager
    def _hiding(self, names: Iterable[str]) -> Iterator[None]:
        hidden = 0
        for name in names:
            hidden |= self.now & self.about[name]
        self.now &= ~hidden
        yield
        self.now |= hidden
