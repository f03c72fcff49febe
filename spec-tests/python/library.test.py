"""What the recipes' tests and the clauses leave out."""

import copy
import pickle
import runpy
from pathlib import Path

import reiterable as package
from reiterable import Reiterable, TrackingList, async_reiterable, drain, multi_pass, once
from reiterable import reiterable, sequence_enumerate, sequence_map


def refusal(action):
    try:
        action()
    except TypeError as error:
        return str(error)


def test_bad_arguments_are_refused_at_the_call():
    async def pages():
        yield 1

    for action, words in [
        (lambda: once(3), "once: int is not iterable"),
        (lambda: drain([1]), "drain: list has no popleft"),
        (lambda: sequence_map([1], str), "the function comes first"),
        (lambda: sequence_enumerate([1], "1"), "start must be an int"),
        (lambda: reiterable([1]), "Pass the function without calling it"),
        (lambda: async_reiterable(print, pages()), "would last one pass"),
        (lambda: multi_pass(pages()), "is an iterator"),
        (lambda: isinstance([], Reiterable), "runtime_checkable"),
    ]:
        assert words in refusal(action)


def test_a_function_that_gives_one_iterator_again_is_refused():
    for iterator in iter("ab"), (letter for letter in "ab"):
        letters = reiterable(lambda: iterator)
        assert list(letters) == ["a", "b"]
        assert "a new iterator on each call" in refusal(lambda: list(letters))


def test_a_reiterable_lets_an_abandoned_generator_clean_up():
    log = []

    def rows():
        try:
            yield from "ab"
        finally:
            log.append("closed")

    table = reiterable(rows)
    for _ in table:
        break
    assert log == ["closed"]


def test_a_copy_has_passes_of_its_own():
    numbers, jobs = reiterable(range, 3), TrackingList("abc")
    assert [*numbers] == [*pickle.loads(pickle.dumps(numbers))] == [0, 1, 2]
    cursor = iter(jobs)
    next(cursor)
    del copy.copy(jobs)[0]
    assert list(cursor) == ["b", "c"]


def test_each_module_can_be_pasted():
    folder = Path(package.__file__).parent
    for name in package.__all__:
        module = getattr(package, name).__module__.partition(".")[2]
        assert name in runpy.run_path(str(folder / f"{module}.py"))
