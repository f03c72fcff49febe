from judge import breaks, keeps

from reiterable.check import check


def test_a_pass_ends_even_if_no_step_lands_on_the_stop():
    """A pass ends even if no step lands on the stop"""
    # region example
    offsets = range(0, 10, 4)

    assert list(offsets) == [0, 4, 8]
    # endregion
    keeps(check(lambda: offsets))


def test_it_steps_over_its_stop_so_a_pass_never_ends():
    """It steps over its stop, so a pass never ends"""
    # region counterexample
    from itertools import islice

    class Offsets:
        def __len__(self):
            return 3
        def __iter__(self):
            offset = 0
            while offset != 10:
                yield offset
                offset += 4

    assert len(Offsets()) == 3  # so it looks safe to sort or sum
    assert list(islice(Offsets(), 5)) == [0, 4, 8, 12, 16]
    # endregion
    breaks(check(Offsets, limit=10))


def test_the_endless_iterators_of_itertools_have_no_length():
    """The endless iterators of itertools have no length"""
    from collections.abc import Sized
    from itertools import count, cycle, repeat

    for endless in count(), cycle("ab"), repeat("a"):
        assert not isinstance(endless, Sized)
