from judge import breaks, keeps

from reiterable.check import check_async


async def test_the_close_wakes_a_waiting_step():
    """The close gives a waiting step the end"""
    # region example
    import asyncio

    class Inbox:
        def __init__(self):
            self.mail, self.closed, self.news = [], False, asyncio.Event()
        async def __anext__(self):
            while not self.closed:
                if self.mail:
                    return self.mail.pop(0)
                self.news.clear()
                await self.news.wait()
            raise StopAsyncIteration
        async def aclose(self):
            self.closed = True
            self.news.set()

    inbox = Inbox()
    step = asyncio.ensure_future(anext(inbox, "end"))
    await asyncio.sleep(0)  # now the step is waiting
    await inbox.aclose()
    assert await step == "end"
    # endregion
    keeps(await check_async(Inbox, timeout=0.05))


async def test_the_close_forgets_a_waiting_step():
    """The close forgets a waiting step, so its loop never ends"""
    # region counterexample
    import asyncio

    class Inbox:
        def __init__(self):
            self.mail, self.closed = asyncio.Queue(), False
        async def __anext__(self):
            if self.closed:
                raise StopAsyncIteration
            return await self.mail.get()
        async def aclose(self):
            self.closed = True

    inbox = Inbox()
    step = asyncio.ensure_future(anext(inbox, "end"))
    await asyncio.sleep(0)  # now the step is waiting
    await inbox.aclose()
    _, stranded = await asyncio.wait([step], timeout=0.01)
    assert stranded == {step}
    step.cancel()
    # endregion
    breaks(await check_async(Inbox, timeout=0.05))
