from judge import breaks, keeps

from reiterable.check import check


def test_a_range_works_out_the_size_that_a_pass_would_count():
    """A range works out the size that a pass would count"""
    # region example
    offsets = range(0, 20, 3)

    assert len(offsets) == 7
    assert sum(1 for _ in offsets) == 7
    # endregion
    keeps(check(lambda: offsets))


def test_the_size_counts_a_reading_that_a_pass_leaves_out():
    """The size counts a reading that a pass leaves out"""
    # region counterexample
    class Readings:
        slots = [20, None, 22]  # None: expired
        def __len__(self):
            return len(self.slots)
        def __iter__(self):
            return (slot for slot in self.slots if slot is not None)

    readings = Readings()
    assert sum(readings) / len(readings) == 14  # should be 21
    # endregion
    breaks(check(Readings))


def test_a_strings_length_is_the_number_of_its_items():
    """A string's length is the number of its items"""
    assert len("a😀") == len(list("a😀")) == 2


def test_len_raises_overflowerror_for_a_range_longer_than_sys_maxsize():
    """len raises OverflowError for a range longer than sys.maxsize"""
    import sys

    assert len(range(sys.maxsize)) == sys.maxsize
    try:
        outcome = len(range(sys.maxsize + 1))
    except OverflowError:
        outcome = "an error"
    assert outcome == "an error"
