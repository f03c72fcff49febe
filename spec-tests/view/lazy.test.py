from judge import breaks, keeps

from reiterable.check import check_adaptor


def test_nothing_is_fetched_until_an_item_is_asked_for():
    """Nothing is fetched until an item is asked for"""
    # region example
    fetched = []
    class Pages:
        def __init__(self, numbers):
            self.numbers = numbers
        def __iter__(self):
            for number in self.numbers:
                fetched.append(number)
                yield f"page {number}"

    pages = Pages(range(1, 4))
    assert fetched == []
    assert next(iter(pages)) == "page 1"
    assert fetched == [1]
    # endregion
    keeps(check_adaptor(Pages))


def test_a_check_on_the_first_item_fetches_a_page_nobody_reads():
    """A check on the first item fetches a page nobody reads"""
    # region counterexample
    fetched = []
    def fetch(number):
        fetched.append(number)
        return f"page {number}"

    class Pages:
        def __init__(self, numbers):
            self.numbers = numbers
            fetch(numbers[0])  # fail early on bad input
        def __iter__(self):
            return map(fetch, self.numbers)

    Pages(range(1, 4))  # never read
    assert fetched == [1]
    # endregion
    breaks(check_adaptor(Pages))


def test_making_a_mappings_views_reads_nothing_from_it():
    """Making a mapping's views reads nothing from it"""
    from collections import ChainMap
    from collections.abc import Mapping

    calls = []
    class Stock(Mapping):
        def __getitem__(self, key):
            calls.append("item")
        def __iter__(self):
            calls.append("iter")
            return iter(["tea"])
        def __len__(self):
            return 1

    stock = Stock()
    views = [stock.keys(), stock.values(), stock.items(), ChainMap(stock)]
    assert calls == []
    list(views[1])
    assert calls == ["iter", "item"]


def test_map_filter_and_generator_expressions_are_lazy_iterators():
    """map, filter and generator expressions are lazy iterators"""
    seen = []
    for lazy in (
        map(seen.append, [1]),
        filter(seen.append, [1]),
        (seen.append(n) for n in [1]),
    ):
        assert iter(lazy) is lazy
    assert seen == []
