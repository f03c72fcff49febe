"""What an object's class claims, found as the interpreter finds it."""

from typing import Any


def special(subject: object, name: str, default: Any = None) -> Any:
    """A special method of the class. One that is set to `None` is withdrawn."""
    for base in type(subject).__mro__:
        if name in vars(base):
            return vars(base)[name]
    return default


def offers(subject: object, name: str) -> bool:
    return special(subject, name) is not None


def invoke(subject: object, name: str) -> Any:
    """Calls a special method, without the checks that a built-in makes of it."""
    method = special(subject, name)
    if offers(method, "__get__"):
        method = method.__get__(subject, type(subject))
    return method()


def is_iterable(subject: Any) -> bool:
    if special(subject, "__iter__", ...) is not ...:
        return offers(subject, "__iter__")
    try:
        iter(subject)  # The fallback to __getitem__ calls nothing until a step.
    except TypeError:
        return False
    return offers(subject, "__getitem__")
