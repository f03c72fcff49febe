from judge import breaks, keeps

from reiterable.check import check_adaptor


def test_the_size_renders_nothing_and_an_index_renders_one_page():
    """The size renders nothing, and an index renders one page"""
    # region example
    from reiterable import sequence_map

    rendered = []
    def render(number):
        rendered.append(number)
        return f"page {number}"

    pages = sequence_map(render, range(1, 1001))
    assert (len(pages), pages[-1]) == (1000, "page 1000")
    assert rendered == [1000]
    # endregion
    keeps(check_adaptor(lambda numbers: sequence_map(render, numbers)))


def test_a_range_finds_its_size_and_an_item_without_making_the_rest():
    offsets = range(0, 2_000_000_000, 2)
    assert (len(offsets), offsets[-1]) == (1_000_000_000, 1_999_999_998)


def test_an_index_renders_every_page_to_give_one():
    """An index renders every page to give one"""
    # region counterexample
    rendered = []
    class Pages:
        def __init__(self, numbers):
            self.numbers = numbers
        def __len__(self):
            return len(self.numbers)
        def __getitem__(self, index):
            return list(self)[index]
        def __iter__(self):
            for number in self.numbers:
                rendered.append(number)
                yield f"page {number}"

    assert Pages(range(1, 1001))[0] == "page 1"
    assert len(rendered) == 1000
    # endregion
    breaks(check_adaptor(Pages))


def test_a_chainmap_reads_every_key_before_it_gives_the_first():
    """A ChainMap reads every key before it gives the first"""
    from collections import ChainMap, UserDict

    read = []
    class Settings(UserDict):
        def __iter__(self):
            for key in self.data:
                read.append(key)
                yield key

    next(iter(ChainMap(Settings(a=1, b=2), Settings(c=3))))
    assert sorted(read) == ["a", "b", "c"]
