from judge import breaks, keeps

from reiterable.check import check, check_adaptor


def test_a_view_made_earlier_shows_what_was_added_since():
    """A view made earlier shows what was added since"""
    # region example
    stock = {"tea": 3}
    names, amounts = stock.keys(), stock.values()
    stock["jam"] = 5

    assert list(names) == ["tea", "jam"]
    assert list(amounts) == [3, 5]
    assert len(names) == 2
    # endregion
    sources = []

    def make():
        sources.append(dict(stock))
        return sources[-1].keys()

    keeps(check(make, mutate={"append": lambda _: sources[-1].update(ham=1)}))


def test_the_size_is_remembered_so_the_mean_is_wrong():
    """The size is remembered, so the mean is wrong"""
    # region counterexample
    class InCents:
        def __init__(self, euros):
            self.euros, self.size = euros, len(euros)  # read once
        def __len__(self):
            return self.size
        def __iter__(self):
            return (price * 100 for price in self.euros)

    basket = [2]
    cents = InCents(basket)
    basket.append(4)

    assert sum(cents) / len(cents) == 600  # should be 300
    # endregion
    breaks(check_adaptor(InCents))


def test_a_chainmap_shows_changes_to_its_mappings():
    """A ChainMap shows changes to its mappings"""
    from collections import ChainMap

    defaults = {}
    settings = ChainMap({}, defaults)
    defaults["retries"] = 3
    assert (len(settings), dict(settings)) == (1, {"retries": 3})


def test_a_memoryview_shows_writes_and_stops_its_bytearray_from_resizing():
    """A memoryview shows writes, and stops its bytearray from resizing"""
    data = bytearray(b"ab")
    with memoryview(data) as view:
        data[0] = 0
        assert list(view) == [0, 98]
        try:
            data.append(1)
        except BufferError:
            pass
        assert len(data) == 2
    data.append(1)
    assert len(data) == 3
