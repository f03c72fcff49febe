from judge import breaks, keeps

from reiterable.check import check


def test_every_pass_starts_afresh_however_the_last_one_ended():
    """Every pass starts afresh, however the last one ended"""
    # region example
    class Stages:
        def __iter__(self):
            yield from ["lint", "test", "build"]

    stages = Stages()
    abandoned, closed = iter(stages), iter(stages)
    assert next(abandoned) == next(closed) == "lint"
    closed.close()

    assert list(stages) == ["lint", "test", "build"]  # finished
    assert list(stages) == ["lint", "test", "build"]
    # endregion
    keeps(check(Stages))


def test_it_rewinds_only_at_the_end_so_a_search_loses_an_item():
    """It rewinds only at the end, so a search loses an item"""
    # region counterexample
    class Stages:
        names, index = ["lint", "test", "build"], 0
        def __iter__(self):
            while self.index < len(self.names):
                self.index += 1
                yield self.names[self.index - 1]
            self.index = 0

    stages = Stages()
    assert list(stages) == list(stages)  # the obvious test passes

    assert "lint" in stages
    assert list(stages) == ["test", "build"]
    # endregion
    breaks(check(Stages, kind="reiterable"))


def test_built_in_containers_restart():
    """Built-in containers restart"""
    stock = {"tea": 1, "jam": 2}
    for source in [1, 2], (1, 2), "ab", {1, 2}, range(2), stock, stock.items():
        items = list(source)
        next(iter(source))
        assert len(items) == 2
        assert list(source) == items
