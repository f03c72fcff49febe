def test_the_annotation():
    """A class with only __iter__ opts in by subclassing"""
    # region annotation
    from reiterable import Reiterable

    def shares(sales: Reiterable[int]) -> list[float]:
        total = sum(sales)
        return [sale / total for sale in sales]

    class Sales(Reiterable[int]):
        def __iter__(self):
            yield from (1, 3)

    assert shares([1, 3]) == shares(Sales()) == [0.25, 0.75]
    # endregion

    assert 3 in Sales() and 2 not in Sales()


def test_multi_pass():
    """A function that makes two passes refuses a generator"""
    # region multi-pass
    from reiterable import multi_pass

    def shares(sales):
        total = sum(multi_pass(sales))
        return [sale / total for sale in sales]

    assert shares([1, 3]) == [0.25, 0.75]
    try:
        outcome = shares(sale for sale in [1, 3])
    except TypeError as error:
        outcome = str(error)
    assert "a generator object is an iterator" in outcome
    # endregion


async def test_async_reiterable():
    """Each loop calls the async generator function again"""
    # region async-reiterable
    from reiterable import async_reiterable

    async def fetch_pages(count):
        for number in range(1, count + 1):
            yield f"page {number}"

    pages = async_reiterable(fetch_pages, 2)
    assert [page async for page in pages] == ["page 1", "page 2"]
    assert [page async for page in pages] == ["page 1", "page 2"]
    # endregion


def test_once():
    """A second loop is an error, where an iterator's would be empty"""
    # region once
    from reiterable import once

    rows = once(iter(["Ada", "Grace"]))
    assert list(rows) == ["Ada", "Grace"]
    try:
        again = list(rows)
    except RuntimeError:
        again = "refused"
    assert again == "refused"
    # endregion


def test_sequence_enumerate():
    """The pairs have a length and an index"""
    # region sequence-enumerate
    from reiterable import sequence_enumerate

    podium = sequence_enumerate(["Ada", "Grace", "Edsger"], start=1)
    assert len(podium) == 3
    assert podium[-1] == (3, "Edsger")
    # endregion
