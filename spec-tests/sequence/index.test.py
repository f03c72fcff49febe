from judge import breaks, keeps

from reiterable.check import check


def test_an_index_finds_the_item_that_a_pass_gives_there():
    """An index finds the item that a pass gives there"""
    # region example
    offsets = range(0, 30, 10)

    assert list(offsets) == [0, 10, 20]
    assert [offsets[0], offsets[1], offsets[2]] == [0, 10, 20]
    assert offsets[-1] == 20
    # endregion
    keeps(check(lambda: offsets))


def test_a_negative_index_goes_straight_into_the_formula():
    """A negative index goes straight into the formula"""
    # region counterexample
    from collections.abc import Sequence

    class Offsets(Sequence):
        def __len__(self):
            return 3
        def __getitem__(self, index):
            if index >= len(self):
                raise IndexError(index)
            return index * 10

    assert list(Offsets()) == [0, 10, 20]
    assert Offsets()[-1] == -10  # should be 20, the last item
    # endregion
    breaks(check(Offsets))


def test_built_in_sequences_agree_with_their_passes():
    """Built-in sequences agree with their passes"""
    for items in [1, 2], (1, 2), "a😀", b"ab", range(2), memoryview(b"ab"):
        assert [items[0], items[1]] == list(items)
        assert [items[-2], items[-1]] == list(items)


def test_an_mmap_gives_integers_by_index_but_bytes_in_a_pass():
    """An mmap gives integers by index, but bytes in a pass"""
    from mmap import mmap

    with mmap(-1, 1) as memory:
        memory[0] = 97
        assert (memory[0], list(memory)) == (97, [b"a"])
