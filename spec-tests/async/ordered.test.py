from judge import breaks, keeps

from reiterable.check import check_async


async def test_lock():
    """A lock queues overlapping steps"""
    # region example
    import asyncio

    class Pages:
        def __init__(self):
            self.number, self.turn = 1, asyncio.Lock()

        async def __anext__(self):
            async with self.turn:
                page = await asyncio.sleep(0, f"page {self.number}")
                self.number += 1
                return page

    pages = Pages()
    steps = await asyncio.gather(anext(pages), anext(pages))
    assert steps == ["page 1", "page 2"]
    # endregion
    keeps(await check_async(Pages, limit=10))


async def test_advancing_after_the_await():
    """Advancing after the await gives one page twice and skips the next"""
    # region counterexample
    import asyncio

    class Pages:
        number = 1

        async def __anext__(self):
            page = await asyncio.sleep(0, f"page {self.number}")
            self.number += 1
            return page

    pages = Pages()
    steps = await asyncio.gather(anext(pages), anext(pages))
    assert steps == ["page 1", "page 1"]
    assert await anext(pages) == "page 3"
    # endregion
    breaks(await check_async(Pages, limit=10))


async def test_an_async_generator_refuses_an_overlapping_step_and_loses_nothing():
    import asyncio

    async def pages():
        for number in 1, 2:
            yield await asyncio.sleep(0, number)

    source = pages()
    first, second = await asyncio.gather(anext(source), anext(source), return_exceptions=True)
    assert (first, type(second)) == (1, RuntimeError)
    assert [number async for number in source] == [2]


async def test_a_step_starts_when_it_is_awaited():
    async def pages():
        yield 1
        yield 2

    source = pages()
    called_first, called_second = anext(source), anext(source)
    assert (await called_second, await called_first) == (1, 2)
    await source.aclose()
