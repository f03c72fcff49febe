from judge import breaks, keeps

from reiterable.check import check


def test_there_is_no_item_beyond_either_end():
    """There is no item beyond either end"""
    # region example
    offsets = range(0, 30, 10)

    refused = []
    for index in -4, -3, 2, 3:
        try:
            offsets[index]
        except IndexError:
            refused.append(index)
    assert refused == [-4, 3]
    # endregion
    keeps(check(lambda: offsets))


def test_the_index_wraps_round_so_a_loop_never_ends():
    """The index wraps round, so a loop never ends"""
    # region counterexample
    from collections.abc import Sequence
    from itertools import islice

    class Pages(Sequence):
        titles = ["Intro", "Usage"]
        def __len__(self):
            return len(self.titles)
        def __getitem__(self, index):
            # The remainder is there to make negative indices work.
            return self.titles[index % len(self)]

    assert Pages()[-1] == "Usage"
    assert list(islice(Pages(), 4)) == ["Intro", "Usage", "Intro", "Usage"]
    # endregion
    breaks(check(Pages, limit=10))


def test_a_loop_over_getitem_ends_at_indexerror_not_at_the_length():
    """A loop over __getitem__ ends at IndexError, not at the length"""
    class Pages:
        def __len__(self):
            return 1
        def __getitem__(self, index):
            return ["Intro", "Usage"][index]

    assert [page for page in Pages()] == ["Intro", "Usage"]


def test_built_in_sequences_raise_indexerror_but_not_for_a_slice():
    """Built-in sequences raise IndexError, but not for a slice"""
    for items in [1], (1,), "a", b"a", range(1), memoryview(b"a"):
        assert len(items[5:9]) == 0
        for index in 1, -2:
            try:
                items[index]
            except IndexError:
                continue
            assert False, items
