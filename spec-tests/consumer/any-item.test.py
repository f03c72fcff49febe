from judge import breaks, keeps

from reiterable.check import check_consumer


def test_private_sentinel():
    """A loop with a private sentinel gets past a missing reading"""
    # region example
    def read_all(readings):
        source, end = iter(readings), object()
        while (reading := next(source, end)) is not end:
            yield reading

    assert list(read_all([18, None, 21])) == [18, None, 21]
    # endregion
    keeps(check_consumer(read_all))


def test_none_as_sentinel():
    """A loop with None as its sentinel stops at a missing reading"""
    # region counterexample
    def read_all(readings):
        source = iter(readings)
        while (reading := next(source, None)) is not None:
            yield reading

    assert list(read_all([18, None, 21])) == [18]
    # endregion
    breaks(check_consumer(read_all))


def test_for_takes_any_value_as_an_item():
    items = [None, False, 0, "", StopIteration, StopIteration()]
    assert [item for item in iter(items)] == items


def test_two_argument_iter_ends_at_an_equal_value():
    source = iter([18, 0.0, 21])
    assert list(iter(lambda: next(source), 0)) == [18]
