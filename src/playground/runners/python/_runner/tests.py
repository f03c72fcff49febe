"""Finds the tests that the reader's code defines."""

import ast
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any


def is_test_case(value: type) -> bool:
    # Importing unittest is slow, and a subclass shows that it was done.
    return "unittest" in sys.modules and issubclass(
        value, sys.modules["unittest"].TestCase
    )


def call_method(owner: type, name: str) -> object:
    if is_test_case(owner):
        return sys.modules["unittest"].TestSuite([owner(name)]).debug()
    instance = owner()
    if hasattr(instance, "setup_method"):
        instance.setup_method()
    return getattr(instance, name)()


def find_tests(
    tree: ast.Module, scope: dict[str, Any]
) -> Iterator[tuple[str, Callable[[], object]]]:
    """Titles and tests, named as pytest wants. A function that the code itself calls is none."""
    used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    for name, value in list(scope.items()):
        if getattr(value, "__module__", None) != scope["__name__"]:
            continue
        if not isinstance(value, type):
            if name.startswith("test") and callable(value) and name not in used:
                yield name, value
        elif name.startswith("Test") or is_test_case(value):
            for method in dir(value):
                if method.startswith("test") and callable(getattr(value, method)):
                    yield f"{name}.{method}", partial(call_method, value, method)
