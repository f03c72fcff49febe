def test_a_lossless_zip_takes_only_whole_rounds():
    """A lossless zip takes a round only when every input has an item"""
    # region recipe
    from reiterable import peekable, zip_lossless

    seeds = peekable([1, 2, 3, 4, 5])
    assert list(zip_lossless(seeds, peekable("ab"))) == [(1, "a"), (2, "b")]
    assert next(seeds) == 3
    # endregion

    def outcome(action):
        try:
            return action()
        except Exception as error:
            return type(error)

    # Whichever input is shortest, the rounds and the rest make up each input.
    from itertools import product

    for sizes in product(range(3), repeat=3):
        inputs = [peekable(range(size)) for size in sizes]
        rounds = list(zip_lossless(*inputs))
        assert rounds == list(zip(*map(range, sizes)))
        for size, rest in zip(sizes, inputs):
            assert list(rest) == list(range(min(sizes), size))

    assert list(zip_lossless()) == []
    assert list(zip_lossless(peekable([None]))) == [(None,)]

    # Both faults are refused at the call, before any item is taken.
    assert outcome(lambda: zip_lossless(seeds, seeds)) is TypeError
    assert outcome(lambda: zip_lossless(seeds, iter("ab"))) is TypeError
    assert list(seeds) == [4, 5]

    # One input that takes another's item is an error, not a short round.
    inner = peekable([1])
    pairs = zip_lossless(inner, peekable(inner))
    assert outcome(lambda: next(pairs)) is RuntimeError

    # An input's error reaches the caller and costs the others nothing.
    seeds = peekable([1, 2])
    pairs = zip_lossless(seeds, peekable(map(int, "x")))
    assert outcome(lambda: next(pairs)) is ValueError
    assert list(seeds) == [1, 2]

    # It borrows its inputs.
    seeds = peekable([1, 2])
    pairs = zip_lossless(seeds, peekable("ab"))
    assert next(pairs) == (1, "a")
    pairs.close()
    assert list(seeds) == [2]

    # The saved item is in the peekable, not in the iterator under it.
    under = iter([1, 2])
    assert list(zip_lossless(peekable(under), peekable(""))) == []
    assert list(under) == [2]

    # consumer.stops-at-done: an input that resumes is not asked again.
    from io import StringIO

    log = StringIO("start\n")
    lines = peekable(log)
    assert list(zip_lossless(lines)) == [("start\n",)]
    log.seek(0)
    assert list(zip_lossless(lines)) == []
