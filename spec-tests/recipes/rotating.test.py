def test_each_pass_of_a_rotating_collection_starts_one_later():
    """Each pass of a rotating collection starts one item later"""
    # region recipe
    from reiterable import rotating

    hosts = rotating(["a", "b", "c", "d"])
    assert list(hosts) == ["a", "b", "c", "d"]
    assert list(hosts) == ["b", "c", "d", "a"]
    assert list(hosts) == ["c", "d", "a", "b"]
    # endregion

    # Neither the size nor membership turns it.
    assert len(hosts) == 4
    assert all(host in hosts for host in "abcd") and "e" not in hosts
    assert list(hosts) == ["d", "a", "b", "c"]

    # reiterable.independent: the request turns it, not the steps.
    first, second = iter(hosts), iter(hosts)
    assert list(zip(second, first)) == list(zip("bcda", "abcd"))

    # reiterable.same-items, with repeats, and from a one-shot.
    votes = rotating(iter([1, 1, 2]))
    assert [sorted(votes) for _ in range(4)] == [[1, 1, 2]] * 4

    empty = rotating([])
    assert [list(empty), list(empty), len(empty)] == [[], [], 0]
