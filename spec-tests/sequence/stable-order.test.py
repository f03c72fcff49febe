from judge import breaks, keeps

from reiterable.check import check


def test_two_passes_line_up_so_headings_match_their_cells():
    """Two passes line up, so headings match their cells"""
    # region example
    years = range(2024, 2021, -1)
    ages = [year - 2000 for year in years]

    assert dict(zip(years, ages)) == {2024: 24, 2023: 23, 2022: 22}
    # endregion
    keeps(check(lambda: years))


def test_it_reverses_in_place_so_every_other_pass_is_backwards():
    """It reverses in place, so every other pass is backwards"""
    # region counterexample
    from collections import UserList

    class NewestFirst(UserList):
        def __iter__(self):
            self.data.reverse()
            return iter(self.data)

    years = NewestFirst([2022, 2023, 2024])
    ages = [year - 2000 for year in years]

    assert dict(zip(years, ages)) == {2022: 24, 2023: 23, 2024: 22}
    # endregion
    breaks(check(lambda: NewestFirst([2022, 2023, 2024])))


def test_a_dict_keeps_one_order_but_is_no_sequence():
    """A dict keeps one order, but is no sequence"""
    from collections.abc import Sequence

    stock = {"tea": 1, "jam": 2}
    assert [*stock, *stock] == ["tea", "jam", "tea", "jam"]
    assert not isinstance(stock, Sequence)
