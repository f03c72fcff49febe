from judge import breaks, keeps

from reiterable.check import check


def test_copy_at_the_request():
    """A pass gives what was there at its request"""
    # region example
    class Guests(list):
        def __iter__(self):
            return iter(self[:])

    guests = Guests(["Ada", "Bo"])
    iterator = iter(guests)

    guests.clear()
    assert list(iterator) == ["Ada", "Bo"]
    # endregion
    keeps(check(lambda: Guests(["Ada", "Bo"]), policy="snapshot", mutate={"remove": list.pop}))


def test_copy_at_the_first_step():
    """A generator method copies at the first step, which is too late"""
    # region counterexample
    class Guests(list):
        def __iter__(self):
            yield from self[:]

    guests = Guests(["Ada", "Bo"])
    iterator = iter(guests)

    guests.clear()
    assert list(iterator) == []
    # endregion
    breaks(check(lambda: Guests(["Ada", "Bo"]), policy="snapshot", mutate={"remove": list.pop}))


def test_environ_copies_its_keys_at_the_first_step():
    import os

    early, late = "REITERABLE_EARLY", "REITERABLE_LATE"
    iterator = iter(os.environ)
    try:
        os.environ[early] = "1"
        names = [next(iterator)]
        os.environ[late] = "1"
        names += iterator
    finally:
        os.environ.pop(early, None)
        os.environ.pop(late, None)
    assert (early in names, late in names) == (True, False)
