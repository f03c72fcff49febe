def test_a_reiterable_calls_its_generator_function_for_each_pass():
    """A reiterable calls its generator function once for each pass"""
    # region recipe
    from reiterable import reiterable

    def countdown(seconds):
        while seconds > 0:
            yield seconds
            seconds -= 1

    launch = reiterable(countdown, 3)
    assert list(launch) == [3, 2, 1]
    assert list(launch) == [3, 2, 1]
    # endregion

    # Making it calls nothing, and any keyword reaches the function.
    calls = []
    logged = reiterable(lambda **kw: calls.append(kw) or "ab", function=1)
    assert calls == []
    assert list(logged) == ["a", "b"]
    assert calls == [{"function": 1}]

    # It also restarts a built-in adaptor, and shows the source as it is now.
    names = ["ada"]
    upper = reiterable(map, str.upper, names)
    assert list(upper) == ["ADA"]
    names.append("bob")
    assert list(upper) == ["ADA", "BOB"]

    refused = []
    for make in (
        lambda: reiterable(map, str.upper, iter(names)),
        lambda: reiterable(countdown, seconds=iter(names)),
        lambda: reiterable(countdown(3)),
    ):
        try:
            make()
        except TypeError:
            refused.append(True)
    assert refused == [True, True, True]

    # It can't see an iterator that the function closes over.
    cursor = iter(names)
    hidden = reiterable(lambda: (name for name in cursor))
    assert [list(hidden), list(hidden)] == [["ada", "bob"], []]
