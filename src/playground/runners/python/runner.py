"""Runs the reader's code as `__main__`, and describes how that went."""

import ast
import inspect
import json
import linecache
import operator
import traceback

FILE = "playground.py"

# For each comparison: how to make it, and how to say what it asks of its left side.
COMPARISONS = {
    "Eq": (operator.eq, "{}"),
    "NotEq": (operator.ne, "anything but {}"),
    "Is": (operator.is_, "{} (the same object)"),
    "IsNot": (operator.is_not, "any object but {}"),
    "Lt": (operator.lt, "< {}"),
    "LtE": (operator.le, "<= {}"),
    "Gt": (operator.gt, "> {}"),
    "GtE": (operator.ge, ">= {}"),
    "In": (lambda item, container: item in container, "something in {}"),
    "NotIn": (lambda item, container: item not in container, "something not in {}"),
}


class WatchAsserts(ast.NodeTransformer):
    """Passes the operands of each `assert` through the `Run`, evaluating each once."""

    def visit_Assert(self, node):
        test = node.test
        if isinstance(test, ast.Compare) and len(test.ops) == 1:
            name = ast.Constant(type(test.ops[0]).__name__)
            method, arguments = "compare", [name, test.left, test.comparators[0]]
        elif isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
            method, arguments = "truth", [ast.Constant(False), test.operand]
        else:
            method, arguments = "truth", [ast.Constant(True), test]
        watcher = ast.Attribute(ast.Name("__run__", ast.Load()), method, ast.Load())
        lines = ast.Constant((node.lineno, node.end_lineno + 1))
        node.test = ast.copy_location(ast.Call(watcher, [lines, *arguments], []), test)
        return node


def as_function_body(tree):
    """An example is the body of a test, so it may use `nonlocal` on its top-level names."""
    template = "async def __body__():\n try: pass\n finally: globals().update(locals())"
    wrapper = ast.parse(template + "\nawait __body__()")
    wrapper.body[0].body[0].body = tree.body
    return wrapper


def compile_code(source):
    linecache.cache[FILE] = (len(source), None, source.splitlines(keepends=True), FILE)
    tree = ast.fix_missing_locations(WatchAsserts().visit(ast.parse(source, FILE)))
    options = {"flags": ast.PyCF_ALLOW_TOP_LEVEL_AWAIT, "optimize": 0}
    try:
        return compile(tree, FILE, "exec", **options)
    except SyntaxError as error:
        if not error.msg.startswith("no binding for nonlocal"):
            raise
    return compile(as_function_body(tree), FILE, "exec", **options)


def display(value):
    try:
        return repr(value)
    except Exception as error:
        return f"<{type(value).__name__} whose repr raised {type(error).__name__}>"


class Run:
    def __init__(self, scope):
        self.scope = scope
        self.passed = 0
        self.problems = []
        # The last assert to fail: its lines, and the expected and actual values as text.
        self.failure = None

    def record(self, lines, held, describe):
        if held:
            self.passed += 1
        else:
            self.failure = (range(*lines), *describe())
        return held

    def compare(self, lines, name, left, right):
        holds, wanted = COMPARISONS[name]
        held = bool(holds(left, right))
        return self.record(lines, held, lambda: (wanted.format(display(right)), display(left)))

    def truth(self, lines, wanted, value):
        text = "a true value" if wanted else "a false value"
        return self.record(lines, bool(value) is wanted, lambda: (text, display(value)))

    def fail(self, error):
        frames = traceback.walk_tb(error.__traceback__)
        lines = [line for frame, line in frames if frame.f_code.co_filename == FILE]
        problem = {"assertion": isinstance(error, AssertionError), "line": [0, *lines][-1]}
        if isinstance(error, SyntaxError) and error.filename == FILE:
            problem.update(line=error.lineno, message=f"{type(error).__name__}: {error.msg}")
        else:
            summary = traceback.TracebackException.from_exception(error).format_exception_only()
            problem["message"] = "".join(summary).rstrip()
        if isinstance(error, ModuleNotFoundError):
            problem["message"] = f"Can't import {error.name!r}. Only the standard library is here."
        if problem["assertion"] and self.failure and problem["line"] in self.failure[0]:
            _, problem["expected"], problem["actual"] = self.failure
            problem["message"] = problem["message"].partition(": ")[2]
        self.problems.append(problem)

    async def execute(self, source):
        self.scope["__run__"] = self
        try:
            code = compile_code(source)
            result = eval(code, self.scope)
            if code.co_flags & inspect.CO_COROUTINE:
                await result
        except SystemExit as error:
            if error.code not in (None, 0):
                self.fail(error)
        except BaseException as error:
            self.fail(error)

    def subject_maker(self):
        """`make_subject`, if the code defines it and it works."""
        make = self.scope.get("make_subject")
        if make is None or not all(problem["assertion"] for problem in self.problems):
            return None
        try:
            if not callable(make):
                raise TypeError("make_subject must be a function that gives a new iterable.")
            subject = make()
            if hasattr(subject, "__aiter__") and not hasattr(subject, "__iter__"):
                raise TypeError("The playground checks async iterables only in TypeScript.")
        except BaseException as error:
            self.fail(error)
            return None
        return make

    def options(self):
        return self.scope.get("check_options")

    def result(self):
        return json.dumps({"passed": self.passed, "problems": self.problems})
