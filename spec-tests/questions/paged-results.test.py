async def test_one_pass():
    """An async generator has one pass"""

    # region surprise
    async def list_users():
        for page in [["ada", "bo"], ["cy"]]:
            for user in page:
                yield user

    users = list_users()
    assert [user async for user in users] == ["ada", "bo", "cy"]
    assert [user async for user in users] == []
    # endregion


async def test_each_loop_starts_afresh():
    """Each loop starts from the first page"""
    # region remedy
    from reiterable import async_reiterable

    async def fetch_page(cursor):
        return (["cy"], None) if cursor else (["ada", "bo"], "page-2")

    async def list_users():
        cursor = None
        while True:
            page, cursor = await fetch_page(cursor)
            for user in page:
                yield user
            if cursor is None:
                return

    users = async_reiterable(list_users)
    assert [user async for user in users] == ["ada", "bo", "cy"]
    assert [user async for user in users] == ["ada", "bo", "cy"]
    # endregion


async def test_aclosing_releases_the_cursor():
    """aclosing releases the cursor, and the second page is never fetched"""
    # region leave
    from contextlib import aclosing

    from reiterable import async_reiterable

    log = []

    async def list_users():
        try:
            for page in [["ada", "bo"], ["cy"]]:
                log.append("fetch")
                for user in page:
                    yield user
        finally:
            log.append("release")

    users = async_reiterable(list_users)
    async with aclosing(aiter(users)) as iterator:
        async for user in iterator:
            if user == "bo":
                break
        assert log == ["fetch"]
    assert log == ["fetch", "release"]
    # endregion
