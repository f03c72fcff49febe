"""Says what a name means in each function, from its statements alone.

Reading every expression would cost more than parsing does, and few functions need it.
"""

import ast
from collections.abc import Iterator
from contextlib import suppress

from ._library import ONE_SHOTS

Function = ast.FunctionDef | ast.AsyncFunctionDef
_ITERABLES = ("Iterable", "AsyncIterable")
_BLOCKS = ("body", "orelse", "finalbody", "handlers", "cases")
_SIMPLE = {
    ast.Return,
    ast.Raise,
    ast.Assert,
    ast.Pass,
    ast.AugAssign,
    ast.Continue,
    ast.Break,
}


def parameters(arguments: ast.arguments) -> list[ast.arg]:
    rest = [each for each in (arguments.vararg, arguments.kwarg) if each]
    return arguments.posonlyargs + arguments.args + arguments.kwonlyargs + rest


class Scope:
    """A module, a class or a function."""

    def __init__(
        self, node: ast.Module | ast.ClassDef | Function, parent: "Scope | None"
    ) -> None:
        self.node = node
        self.parent = parent
        self.children: list[Scope] = []
        # An import's dotted name, a definition, an assigned value, or None if unknown.
        self.names: dict[str, str | Scope | ast.expr | None] = {}
        self.values: list[ast.expr] = []
        # Names that another function may rebind.
        self.shared: set[str] = set()
        self.yields = False
        if isinstance(node, Function):
            self.names = {each.arg: None for each in parameters(node.args)}

        statements: list[ast.AST] = [*node.body]
        for statement in statements:
            if type(statement) not in _SIMPLE:
                self._read(statement, statements)

    def _read(self, node: ast.AST, statements: list[ast.AST]) -> None:
        if isinstance(node, ast.Expr):
            self.yields |= isinstance(node.value, (ast.Yield, ast.YieldFrom))
        elif isinstance(node, ast.Assign):
            self._assign(node.targets[0], node.value)
        elif isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            self.children.append(child := Scope(node, self))
            self.names[node.name] = None if node.name in self.names else child
        elif isinstance(node, ast.AnnAssign):
            self._assign(node.target, node.value)
        elif isinstance(node, ast.ImportFrom):
            for alias in node.names:
                self.names[alias.asname or alias.name] = f"{node.module}.{alias.name}"
        elif isinstance(node, ast.Import):
            for alias in node.names:
                self.names[alias.asname or alias.name] = alias.name
        elif isinstance(node, (ast.Global, ast.Nonlocal)):
            for scope in self._outwards():
                scope.shared.update(node.names)
        elif type(node).__name__ == "TypeAlias":  # Python 3.12's `type` statement.
            self._assign(vars(node)["name"], vars(node)["value"])
        else:
            if isinstance(node, ast.For):
                self._assign(node.target, None)
            elif isinstance(node, ast.With):
                for item in node.items:
                    self._assign(item.optional_vars, item.context_expr)
            for block in _BLOCKS:
                statements += getattr(node, block, ())

    def _assign(self, target: ast.expr | None, value: ast.expr | None) -> None:
        if isinstance(target, ast.Name):
            self.names[target.id] = None if target.id in self.names else value
            if isinstance(value, (ast.Call, ast.GeneratorExp, ast.IfExp, ast.BoolOp)):
                self.values.append(value)
            self.yields |= isinstance(value, (ast.Yield, ast.YieldFrom))

    def _outwards(self) -> Iterator["Scope"]:
        scope: Scope | None = self
        while scope:
            if scope is self or not isinstance(scope.node, ast.ClassDef):
                yield scope
            scope = scope.parent

    def _meaning(self, name: str) -> "str | Scope | ast.expr | None":
        for scope in self._outwards():
            if name in scope.names:
                return scope.names[name]
        return name

    def dotted(self, node: ast.expr) -> str:
        """`itertools.chain` however it was imported. What isn't known is left empty."""
        if isinstance(node, ast.Attribute):
            return f"{self.dotted(node.value)}.{node.attr}".removeprefix("builtins.")
        meaning = self._meaning(node.id) if isinstance(node, ast.Name) else None
        return meaning.removeprefix("builtins.") if isinstance(meaning, str) else ""

    def makes_one_shot(self, node: ast.expr) -> bool:
        if isinstance(node, ast.IfExp):
            return self.makes_one_shot(node.body) or self.makes_one_shot(node.orelse)
        if isinstance(node, ast.BoolOp):
            return any(map(self.makes_one_shot, node.values))
        if not isinstance(node, ast.Call):
            return isinstance(node, ast.GeneratorExp)
        callee = None
        match node.func:
            case ast.Name(name):
                callee = self._meaning(name)
            case ast.Attribute(ast.Name("self" | "cls"), name) if self.parent:
                callee = self.parent.names.get(name)
            case ast.Attribute(_, name) if f".{name}" in ONE_SHOTS:
                return True
        if isinstance(callee, Scope) and isinstance(callee.node, Function):
            # A decorator may turn the generator into anything.
            decorators = {self.dotted(each) for each in callee.node.decorator_list}
            return callee.yields and decorators <= {"staticmethod", "classmethod"}
        return self.dotted(node.func) in ONE_SHOTS

    def iterable_parameters(self) -> list[str]:
        if not (isinstance(self.node, Function) and self.parent):
            return []
        arguments = self.node.args
        return [
            each.arg
            for each in arguments.posonlyargs + arguments.args + arguments.kwonlyargs
            if each.annotation
            and self.parent._admits_iterable(each.annotation, aliases=3)
        ]

    def _admits_iterable(self, node: ast.expr, aliases: int) -> bool:
        members: list[ast.expr] = []
        match node:
            case ast.Name(name):
                meaning = self._meaning(name)
                if isinstance(meaning, ast.expr):
                    return aliases > 0 and self._admits_iterable(meaning, aliases - 1)
                return (
                    isinstance(meaning, str)
                    and meaning.rpartition(".")[2] in _ITERABLES
                )
            case ast.Attribute(_, name):
                return name in _ITERABLES
            case ast.Subscript(generic, inner):
                members = inner.elts if isinstance(inner, ast.Tuple) else [inner]
                if not self.dotted(generic).endswith(
                    ("Optional", "Union", "Annotated")
                ):
                    members = [generic]
            case ast.BinOp(left, ast.BitOr(), right):
                members = [left, right]
            case ast.Constant(str(text)) if "Iterable" in text:
                with suppress(SyntaxError, ValueError):
                    members = [ast.parse(f"({text})", mode="eval").body]
        return any(self._admits_iterable(member, aliases) for member in members)
