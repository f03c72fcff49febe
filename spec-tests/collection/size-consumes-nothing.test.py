from judge import breaks, keeps

from reiterable.check import check


def test_asking_for_the_size_changes_no_pass_open_or_new():
    """Asking for the size changes no pass, open or new"""
    # region example
    floors = range(1, 4)
    rest = iter(floors)
    next(rest)

    assert len(floors) == 3
    assert list(rest) == [2, 3]
    assert list(floors) == [1, 2, 3]
    # endregion
    keeps(check(lambda: floors))


def test_a_truth_test_asks_for_the_size_and_empties_the_results():
    """A truth test asks for the size, and empties the results"""
    # region counterexample
    class Results:
        def __init__(self, cursor):
            self.cursor = cursor
        def __len__(self):
            return sum(1 for _ in self.cursor)
        def __iter__(self):
            return self.cursor

    results = Results(iter(["Ada", "Grace"]))
    shown = list(results) if results else "nothing found"
    assert shown == []
    # endregion
    breaks(check(lambda: Results(iter(["Ada", "Grace"]))))


def test_list_asks_for_the_size_of_its_argument():
    """list asks for the size of its argument"""
    asked = []
    class Names:
        def __len__(self):
            asked.append("len")
            return 1
        def __iter__(self):
            yield "Ada"

    assert list(Names()) == ["Ada"]
    assert "len" in asked


def test_the_size_of_a_chainmap_takes_a_pass_over_every_key():
    """The size of a ChainMap takes a pass over every key"""
    from collections import ChainMap, UserDict

    read = []
    class Settings(UserDict):
        def __iter__(self):
            for key in self.data:
                read.append(key)
                yield key

    settings = ChainMap(Settings(a=1, b=2), Settings(c=3))
    assert len(settings) == 3
    assert sorted(read) == ["a", "b", "c"]
    assert sorted(settings) == ["a", "b", "c"]
