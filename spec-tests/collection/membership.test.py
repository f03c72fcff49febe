from judge import breaks, keeps

from reiterable.check import check


def test_each_item_is_in_its_collection_and_a_dict_gives_its_keys():
    """Each item is in its collection, and a pass over a dict gives its keys"""
    # region example
    countdown = range(3, 0, -1)
    assert all(n in countdown for n in countdown)

    stock = {"tea": 3}
    assert list(stock) == ["tea"]
    assert "tea" in stock
    # endregion
    keeps(check(lambda: countdown))
    keeps(check(lambda: stock))


def test_the_shortcut_forgets_that_a_range_can_count_down():
    """The shortcut forgets that a range can count down"""
    # region counterexample
    class Steps:
        def __init__(self, start, stop, step):
            self.start, self.stop, self.step = start, stop, step
        def __iter__(self):
            return iter(range(self.start, self.stop, self.step))
        def __len__(self):
            return len(range(self.start, self.stop, self.step))
        def __contains__(self, n):
            on_step = (n - self.start) % self.step == 0
            return self.start <= n < self.stop and on_step

    countdown = Steps(3, 0, -1)
    assert list(countdown) == [3, 2, 1]
    assert 2 not in countdown
    # endregion
    breaks(check(lambda: countdown))


def test_a_string_accepts_more_than_its_items():
    """A string accepts more than its items"""
    assert "ea" in "tea"
    assert "ea" not in list("tea")


def test_a_list_finds_its_own_nan_but_an_array_of_floats_does_not():
    """A list finds its own NaN, but an array of floats does not"""
    from array import array

    readings = [float("nan")]
    assert [item in readings for item in readings] == [True]

    packed = array("d", readings)
    assert [item in packed for item in packed] == [False]
