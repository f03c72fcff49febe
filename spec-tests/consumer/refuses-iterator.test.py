from judge import breaks, keeps

from reiterable.check import check_consumer


def test_refuses():
    """A function that walks its argument for each row refuses an iterator"""
    # region example
    from collections.abc import Iterator

    def seats(rows, places):
        if isinstance(places, Iterator):
            raise TypeError("places is an iterator")
        return [f"{row}{n}" for row in rows for n in places]

    assert seats("AB", [1, 2]) == ["A1", "A2", "B1", "B2"]
    try:
        outcome = seats("AB", iter([1, 2]))
    except TypeError:
        outcome = "refused"
    assert outcome == "refused"
    # endregion
    keeps(check_consumer(lambda places: seats("AB", places), kind="multi-pass"))


def test_without_the_check():
    """Without the check, every row but the first has no seats"""
    # region counterexample
    def seats(rows, places):
        return [f"{row}{n}" for row in rows for n in places]

    assert seats("AB", iter([1, 2])) == ["A1", "A2"]
    # endregion
    breaks(check_consumer(lambda places: seats("AB", places), kind="multi-pass"))


def test_product_copies_instead():
    from itertools import product

    assert len(list(product("AB", iter([1, 2])))) == 4


def test_sample_refuses_an_iterator():
    from random import sample

    places = iter([1, 2])
    try:
        outcome = sample(places, 1)
    except TypeError:
        outcome = "refused"
    assert (outcome, list(places)) == ("refused", [1, 2])


def test_sample_refuses_a_set_too():
    from random import sample

    try:
        outcome = sample({1, 2}, 1)
    except TypeError:
        outcome = "refused"
    assert outcome == "refused"
