def test_not_subscriptable():
    """next takes the first item of a generator"""
    # region not-subscriptable
    squares = (n * n for n in [2, 3])
    try:
        print(squares[0])
    except TypeError as error:
        message = str(error)
    assert message == "'generator' object is not subscriptable"

    assert next(squares) == 4
    # endregion


def test_dict_keys_not_subscriptable():
    """The first key comes from an iterator, and any other from a list"""
    # region dict-keys-not-subscriptable
    stock = {"tea": 3, "rice": 5}
    try:
        print(stock.keys()[0])
    except TypeError as error:
        message = str(error)
    assert message == "'dict_keys' object is not subscriptable"

    assert next(iter(stock)) == "tea"
    assert list(stock)[1] == "rice"
    # endregion


def test_has_no_len():
    """A list of the items has a length"""
    # region has-no-len
    squares = (n * n for n in [2, 3])
    try:
        print(len(squares))
    except TypeError as error:
        message = str(error)
    assert message == "object of type 'generator' has no len()"

    assert len(list(squares)) == 2
    # endregion


def test_not_reversible():
    """A list of the items can be reversed"""
    # region not-reversible
    squares = (n * n for n in [2, 3])
    try:
        print(reversed(squares))
    except TypeError as error:
        message = str(error)
    assert message == "'generator' object is not reversible"

    assert list(reversed(list(squares))) == [9, 4]
    # endregion


def test_not_an_iterator():
    """iter gives the iterator that next needs"""
    # region not-an-iterator
    class DataLoader:
        def __iter__(self):
            yield from ["batch 1", "batch 2"]

    loader = DataLoader()
    try:
        next(loader)
    except TypeError as error:
        message = str(error)
    assert message == "'DataLoader' object is not an iterator"

    batches = iter(loader)
    assert [next(batches), next(batches)] == ["batch 1", "batch 2"]
    # endregion


def test_no_attribute_next():
    """next is a function"""
    # region no-attribute-next
    squares = (n * n for n in [2, 3])
    try:
        squares.next()
    except AttributeError as error:
        message = str(error)
    assert message == "'generator' object has no attribute 'next'"

    assert next(squares) == 4
    # endregion


def test_object_not_iterable():
    """sort returns None, and sorted returns the items"""
    # region object-not-iterable
    names = ["bo", "ada"]
    try:
        list(names.sort())
    except TypeError as error:
        message = str(error)
    assert message == "'NoneType' object is not iterable"

    assert sorted(names) == ["ada", "bo"]
    # endregion


def test_cannot_unpack():
    """partition gives three items whether or not it finds the separator"""

    # region cannot-unpack
    def parse(line):
        if "=" in line:
            return line.split("=")

    try:
        name, value = parse("debug")
    except TypeError as error:
        message = str(error)
    assert message == "cannot unpack non-iterable NoneType object"

    name, _, value = "debug".partition("=")
    assert (name, value) == ("debug", "")
    # endregion


def test_returned_non_iterator():
    """__iter__ returns an iterator over the list, not the list"""
    # region returned-non-iterator
    class Broken:
        def __iter__(self):
            return ["ada"]

    class Team:
        def __iter__(self):
            return iter(["ada"])

    try:
        list(Broken())
    except TypeError as error:
        message = str(error)
    assert message == "iter() returned non-iterator of type 'list'"

    assert list(Team()) == ["ada"]
    # endregion


def test_changed_size():
    """A loop over a list of the keys may delete them"""
    # region changed-size
    stock = {"tea": 0, "rice": 0}
    try:
        for name in stock:
            del stock[name]
    except RuntimeError as error:
        message = str(error)
    assert message == "dictionary changed size during iteration"

    for name in list(stock):
        del stock[name]
    assert stock == {}
    # endregion


def test_set_changed_size():
    """The new items are made first, and added afterwards"""
    # region set-changed-size
    sizes = {1}
    try:
        for size in sizes:
            sizes.add(size * 2)
    except RuntimeError as error:
        message = str(error)
    assert message == "Set changed size during iteration"

    sizes |= {size * 2 for size in sizes}
    assert sizes == {1, 2, 4}
    # endregion


def test_deque_mutated():
    """A while loop holds no iterator"""
    # region deque-mutated
    from collections import deque

    leads_to = {"build": ["test"], "test": []}
    jobs = deque(["build"])
    try:
        for job in jobs:
            jobs.extend(leads_to[job])
    except RuntimeError as error:
        message = str(error)
    assert message == "deque mutated during iteration"

    jobs, done = deque(["build"]), []
    while jobs:
        done.append(jobs.popleft())
        jobs.extend(leads_to[done[-1]])
    assert done == ["build", "test"]
    # endregion


def test_already_executing():
    """A generator reads a variable when it runs, and an argument when it is made"""
    # region already-executing
    def doubled():
        yield from (n * 2 for n in numbers)

    numbers = [1, 2]
    numbers = doubled()
    try:
        list(numbers)
    except ValueError as error:
        message = str(error)
    assert message == "generator already executing"

    def doubled_from(source):
        yield from (n * 2 for n in source)

    numbers = [1, 2]
    numbers = doubled_from(numbers)
    assert list(numbers) == [2, 4]
    # endregion


def test_raised_stopiteration():
    """With a default, next raises nothing"""
    # region raised-stopiteration
    def body(lines):
        next(lines)
        yield from lines

    try:
        list(body(iter([])))
    except RuntimeError as error:
        message = str(error)
    assert message == "generator raised StopIteration"

    def safe_body(lines):
        next(lines, None)
        yield from lines

    assert list(safe_body(iter([]))) == []
    # endregion


def test_ignored_generatorexit():
    """Only the generator that catches GeneratorExit fails to close"""
    # region ignored-generatorexit
    def lines(caught):
        try:
            yield "body"
        except caught:
            yield "failed"

    broken, sound = lines(BaseException), lines(Exception)
    assert next(broken) == next(sound) == "body"
    try:
        broken.close()
    except RuntimeError as error:
        message = str(error)
    assert message == "generator ignored GeneratorExit"

    sound.close()
    assert list(sound) == []
    # endregion


def test_cannot_pickle():
    """A list of the items can be copied"""
    # region cannot-pickle
    from copy import deepcopy

    squares = (n * n for n in [2, 3])
    try:
        deepcopy(squares)
    except TypeError as error:
        message = str(error)
    assert message == "cannot pickle 'generator' object"

    assert deepcopy(list(squares)) == [4, 9]
    # endregion


async def test_async_generator_not_iterable():
    """An async comprehension makes the list"""
    # region async-generator-not-iterable
    async def rows():
        yield "ada"

    try:
        list(rows())
    except TypeError as error:
        message = str(error)
    assert message == "'async_generator' object is not iterable"

    assert [row async for row in rows()] == ["ada"]
    # endregion


async def test_requires_aiter():
    """An awaited list takes a plain for"""
    # region requires-aiter
    async def rows():
        return ["ada"]

    try:
        print([row async for row in await rows()])
    except TypeError as error:
        message = str(error)
    assert message == "'async for' requires an object with __aiter__ method, got list"

    assert [row.title() for row in await rows()] == ["Ada"]
    # endregion


async def test_async_already_running():
    """A lock makes the steps take turns"""
    # region async-already-running
    import asyncio

    async def jobs():
        for job in ["build", "test"]:
            await asyncio.sleep(0)
            yield job

    shared = jobs()
    try:
        await asyncio.gather(anext(shared), anext(shared))
    except RuntimeError as error:
        message = str(error)
    assert message == "anext(): asynchronous generator is already running"

    shared, lock = jobs(), asyncio.Lock()

    async def take():
        async with lock:
            return await anext(shared)

    assert await asyncio.gather(take(), take()) == ["build", "test"]
    # endregion
