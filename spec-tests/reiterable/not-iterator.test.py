from judge import breaks, keeps

from reiterable.check import check


def test_the_position_is_in_the_iterator_not_in_the_range():
    """The position is in the iterator, not in the range"""
    # region example
    from collections.abc import Iterator

    floors = range(1, 4)
    rest = iter(floors)
    next(rest)

    assert not isinstance(floors, Iterator)
    assert list(rest) == [2, 3]
    assert list(floors) == [1, 2, 3]
    # endregion
    keeps(check(lambda: floors))


def test_a_range_that_is_its_own_iterator_is_used_up_by_a_search():
    """A range that is its own iterator is used up by a search"""
    # region counterexample
    class Floors:
        floor = 0
        def __iter__(self):
            return self
        def __next__(self):
            if self.floor == 3:
                raise StopIteration
            self.floor += 1
            return self.floor

    floors = Floors()
    assert 2 in floors
    assert 2 not in floors
    # endregion
    breaks(check(Floors, kind="reiterable"))


def test_built_in_containers_and_dictionary_views_are_not_iterators():
    """Built-in containers and dictionary views are not iterators"""
    stock = {"tea": 1}
    views = [stock.keys(), stock.values(), stock.items()]
    for source in [[1], (1,), "a", b"a", {1}, range(1), stock, *views]:
        assert not hasattr(source, "__next__")
        assert iter(source) is not iter(source)
