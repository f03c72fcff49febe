from judge import breaks, keeps

from reiterable.check import check


def test_a_reverse_pass_gives_the_items_of_a_pass_last_to_first():
    """A reverse pass gives the items of a pass, last to first"""
    # region example
    offsets = range(0, 10, 4)

    assert list(offsets) == [0, 4, 8]
    assert list(reversed(offsets)) == [8, 4, 0]
    # endregion
    keeps(check(lambda: offsets))


def test_it_counts_back_from_its_stop_which_no_step_lands_on():
    """It counts back from its stop, which no step lands on"""
    # region counterexample
    class Offsets:
        def __len__(self):
            return 3
        def __iter__(self):
            return iter(range(0, 10, 4))
        def __reversed__(self):
            return iter(range(10 - 4, -1, -4))

    assert list(Offsets()) == [0, 4, 8]
    assert list(reversed(Offsets())) == [6, 2]
    # endregion
    breaks(check(Offsets))


def test_built_in_containers_reverse_their_passes():
    """Built-in containers reverse their passes"""
    from collections import deque

    stock = {"tea": 1, "jam": 2}
    for items in [1, 2], deque([1, 2]), stock, stock.keys(), stock.values(), stock.items():
        assert list(items.__reversed__()) == list(items)[::-1]


def test_reversed_counts_an_index_down_unless_the_method_is_none():
    """reversed counts an index down, unless the method is None"""
    class Squares:
        def __len__(self):
            return 3
        def __getitem__(self, index):
            return index**2

    assert list(reversed(Squares())) == [4, 1, 0]

    Squares.__reversed__ = None
    try:
        outcome = reversed(Squares())
    except TypeError:
        outcome = "refused"
    assert outcome == "refused"
