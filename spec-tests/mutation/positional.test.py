from judge import breaks, keeps

from reiterable.check import check


def test_list():
    """A pass over a list sees an append, and skips an item after a removal"""
    # region example
    jobs = ["lint", "build", "test"]
    iterator = iter(jobs)
    assert next(iterator) == "lint"

    jobs.append("deploy")
    del jobs[0]
    assert list(iterator) == ["test", "deploy"]
    # endregion
    keeps(check(jobs.copy, policy="positional", mutate={"append": lambda jobs: jobs.append("ship")}))


def test_length_read_once():
    """A pass that reads the length once runs off the end"""
    # region counterexample
    class Jobs(list):
        def __iter__(self):
            return (self[i] for i in range(len(self)))

    jobs = Jobs(["lint", "build", "test"])
    iterator = iter(jobs)
    next(iterator)

    jobs.pop()
    try:
        outcome = list(iterator)
    except IndexError:
        outcome = "off the end"
    assert outcome == "off the end"
    # endregion
    breaks(check(lambda: Jobs(["lint", "build", "test"]), policy="positional", mutate={"remove": list.pop}))


def test_deque_is_a_mutable_sequence_and_is_not_positional():
    from collections import deque
    from collections.abc import MutableSequence

    jobs = deque(["lint"])
    assert isinstance(jobs, MutableSequence)
    iterator = iter(jobs)
    jobs.append("deploy")
    try:
        outcome = next(iterator)
    except RuntimeError:
        outcome = "raised"
    assert outcome == "raised"
