def test_a_lazy_list_pulls_each_item_once():
    """A lazy list pulls each item once, when it is first needed"""
    # region recipe
    from itertools import count

    from reiterable import cached

    tickets = count(100)
    issued = cached(tickets)
    assert issued[2] == 102
    assert issued[0] == 100
    assert next(tickets) == 103  # Only three were pulled.

    words = cached(word.upper() for word in ["to", "be"])
    assert list(words) == list(words) == ["TO", "BE"]
    # endregion

    def outcome(action):
        try:
            return action()
        except BaseException as error:
            return type(error)

    assert outcome(lambda: words[2]) is IndexError
    assert outcome(lambda: words[-1]) is IndexError
    assert outcome(lambda: len(words)) is TypeError
    assert outcome(lambda: next(words)) is TypeError
    assert list(cached([None, None])) == [None, None]
    assert cached([])

    class One:
        def __index__(self):
            return 1

    assert words[One()] == "BE"

    from itertools import islice

    assert list(islice(cached(count()), 1, 3)) == [1, 2]
    try:
        words[:1]
    except TypeError as error:
        assert "'slice' object cannot be interpreted as an integer" in str(error)
    else:
        assert False

    # reiterable.independent, reiterable.restarts, consumer.no-lookahead
    source = count()
    numbers = cached(source)
    first, second = iter(numbers), iter(numbers)
    assert [next(first), next(first), next(second)] == [0, 1, 0]
    first.close()
    assert [next(second), next(second), next(iter(numbers))] == [1, 2, 0]
    assert next(source) == 3

    # reiterable.same-items: each pass meets the error, though a generator
    # reports it only once.
    for kind in OSError, IndexError, KeyboardInterrupt:

        def failing():
            yield "row"
            raise kind

        rows = cached(failing())
        assert outcome(lambda: list(rows)) is kind
        assert outcome(lambda: list(rows)) is kind
        assert rows[0] == "row"

    # The error still points into the source, and its traceback doesn't grow.
    from traceback import extract_tb

    def frames():
        try:
            list(rows)
        except KeyboardInterrupt as error:
            return [frame.name for frame in extract_tb(error.__traceback__)]

    first = frames()
    assert first[-1] == "failing"
    assert frames() == first

    # consumer.stops-at-done: a source that resumes is not asked again.
    from io import StringIO

    log = StringIO("start\n")
    lines = cached(log)
    assert list(lines) == ["start\n"]
    log.seek(0)
    assert list(lines) == ["start\n"]

    # It borrows: the source stays open when the list is gone.
    letters = (letter for letter in "ab")
    assert cached(letters)[0] == "a"
    assert next(letters) == "b"
