from judge import breaks, keeps

from reiterable.check import check_async


async def test_aclose():
    """An async generator has unlocked by the time its close returns"""
    # region example
    import asyncio

    log = []

    async def rows():
        try:
            yield "header"
            yield "body"
        finally:
            await asyncio.sleep(0)
            log.append("unlocked")

    source = rows()
    await anext(source)
    await source.aclose()
    assert (log, await anext(source, "end")) == (["unlocked"], "end")
    # endregion
    keeps(await check_async(rows))


async def test_clean_up_in_a_task():
    """A close that only schedules its clean-up returns with the lock held"""
    # region counterexample
    import asyncio

    class Rows:
        locked = True

        async def __anext__(self):
            return "row"

        async def unlock(self):
            self.locked = False

        async def aclose(self):
            self.unlocking = asyncio.create_task(self.unlock())

    rows = Rows()
    await rows.aclose()
    assert rows.locked
    # endregion
    await rows.unlocking
    breaks(await check_async(Rows, limit=10))


async def test_yielding_in_finally_fails_the_close():
    async def rows():
        try:
            yield "header"
        finally:
            yield "footer"

    source = rows()
    await anext(source)
    try:
        outcome = await source.aclose()
    except RuntimeError as error:
        outcome = str(error)
    assert outcome == "async generator ignored GeneratorExit"
    try:
        await anext(source, None)
    except GeneratorExit:
        pass  # The interrupted close goes on.


def test_the_protocol_has_no_close():
    from collections.abc import AsyncIterator

    assert not hasattr(AsyncIterator, "aclose")
