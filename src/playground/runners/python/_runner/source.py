"""Turns the reader's text into code."""

import ast
import linecache
from types import CodeType

from asserts import rewrite

FILE = "playground.py"


class EntryPoints(ast.NodeTransformer):
    """Fits a script's last lines to a page, where the event loop is running already."""

    def visit(self, node: ast.AST) -> ast.AST:
        match node:
            case (
                ast.FunctionDef()
                | ast.AsyncFunctionDef()
                | ast.Lambda()
                | ast.ClassDef()
            ):
                return node
            case ast.Call(ast.Attribute(ast.Name("asyncio"), "run"), [main]):
                return ast.copy_location(ast.Await(main), node)
            case ast.Call(ast.Attribute(ast.Name("unittest"), "main")):
                # The tests run afterwards, like any others.
                return ast.copy_location(ast.Constant(None), node)
        return self.generic_visit(node)


def parse(source: str) -> ast.Module:
    source = source.removeprefix("\ufeff")
    linecache.cache[FILE] = (len(source), None, source.splitlines(keepends=True), FILE)
    tree = ast.parse(source, FILE)
    EntryPoints().visit(tree)
    return rewrite(tree)


def as_function_body(tree: ast.Module) -> ast.Module:
    """An example is the body of a test, so it may use `nonlocal` on its top-level names."""
    template = "async def __body__():\n try: pass\n finally: globals().update(locals())"
    wrapper = ast.parse(template + "\nawait __body__()")
    for node in list(ast.walk(wrapper)):
        # Line 0 is none of the reader's.
        vars(node).update(lineno=0, end_lineno=0, col_offset=0, end_col_offset=0)
        if isinstance(node, ast.Try):
            node.body = tree.body
    return wrapper


def compile_tree(tree: ast.Module) -> CodeType:
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
    try:
        code: CodeType = compile(tree, FILE, "exec", flags, optimize=0)
    except SyntaxError as error:
        if not error.msg.startswith("no binding for nonlocal"):
            raise
        code = compile(as_function_body(tree), FILE, "exec", flags, optimize=0)
    return code
