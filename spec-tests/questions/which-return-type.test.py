def test_iterable_hides_a_generator():
    """Two functions of one type, and a caller that works with only one"""
    # region surprise
    from collections.abc import Iterable

    def stored() -> Iterable[int]:
        return [1, 3]

    def yielded() -> Iterable[int]:
        yield from [1, 3]

    def shares(values: Iterable[int]) -> list[float]:
        total = sum(values)
        return [value / total for value in values]

    assert shares(stored()) == [0.25, 0.75]
    assert shares(yielded()) == []
    # endregion


def test_each_type_offers_more():
    """Each type lets the caller do more than the last"""
    # region remedy
    from collections.abc import Generator, Iterable, Iterator
    from contextlib import closing

    assert not hasattr(Iterable, "__next__")
    assert not hasattr(Iterator, "close")

    def lines() -> Generator[str, None, None]:
        yield from ["name", "ada"]

    with closing(lines()) as generator:
        assert next(generator) == "name"
    assert list(generator) == []
    # endregion
