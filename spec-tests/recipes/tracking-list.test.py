def test_a_tracking_list_keeps_its_passes_in_place():
    """A tracking list moves its open passes when items come and go"""
    # region recipe
    from reiterable import TrackingList

    jobs, seen = TrackingList([3, 4, 5, 6, 7]), []
    for job in jobs:
        seen.append(job)
        del jobs[0]
    assert seen == [3, 4, 5, 6, 7]

    digits = TrackingList(range(10))
    cursor = iter(digits)
    assert [next(cursor) for _ in range(5)] == [0, 1, 2, 3, 4]
    digits[3:7] = [20]
    assert list(cursor) == [20, 7, 8, 9]
    # endregion

    import gc
    from itertools import islice, product

    def outcome(action):
        try:
            return action()
        except Exception as error:
            return type(error)

    # mutation.tracking, for every splice of four items at every position.
    ends = range(-5, 6)
    for steps, start, stop, added in product(range(5), ends, ends, range(3)):
        plain, tracked = list("abcd"), TrackingList("abcd")
        cursor = iter(tracked)
        visited = [next(cursor) for _ in range(steps)]
        removed, new = plain[start:stop], list(range(added))
        plain[start:stop] = tracked[start:stop] = new
        assert list(tracked) == plain

        ahead = len("abcd"[:start]) >= steps
        holds_next = "abcd"[steps : steps + 1] in removed
        skipped = visited if ahead or holds_next else visited + new
        assert list(cursor) == [item for item in plain if item not in skipped]

    # iterator.stays-done
    tracked.extend("yz")
    del tracked[0]
    assert list(cursor) == []

    # reiterable.independent, and the inherited methods track too.
    letters = TrackingList("abcd")
    slow, fast = iter(letters), iter(letters)
    assert [next(slow), next(fast), next(fast), next(fast)] == list("aabc")
    letters.remove("b")
    letters.append(letters.pop(0))
    letters.insert(0, "x")
    letters[-2] = "D"
    assert list(slow) == ["x", "c", "D", "a"]
    assert list(fast) == ["D", "a"]

    # A refused change leaves the list as it was.
    assert outcome(lambda: letters.__delitem__(4)) is IndexError
    assert outcome(lambda: letters.__delitem__(slice(0, 4, 2))) is ValueError
    backward = slice(None, None, -1)
    assert outcome(lambda: letters.__setitem__(backward, "wxyz")) is ValueError
    assert outcome(lambda: letters.__setitem__(slice(0, 1), 5)) is TypeError
    assert outcome(lambda: letters.insert(None, "y")) is TypeError
    assert outcome(lambda: letters[-5]) is IndexError
    assert list(letters) == ["x", "c", "D", "a"]

    # It is not quite a list.
    assert not hasattr(letters, "sort")
    assert letters != list(letters) and letters != TrackingList(letters)

    # reversed() goes by position, so a removal makes it repeat an item.
    backwards = reversed(letters)
    assert next(backwards) == "a"
    del letters[0]
    assert next(backwards) == "a"

    # An item that is put back is a new one.
    def after_two_steps(change):
        jobs = TrackingList("abcd")
        cursor = iter(jobs)
        seen = next(cursor) + next(cursor)
        change(jobs)
        return seen + "".join(cursor)

    assert after_two_steps(lambda xs: xs.__setitem__(slice(None), xs)) == "ababcd"
    assert after_two_steps(TrackingList.reverse) == "abba"

    def rounds_when_rewritten(items):
        jobs, rounds = TrackingList(items), 0
        for _ in islice(jobs, 100):
            jobs[:] = jobs
            rounds += 1
        return rounds

    assert rounds_when_rewritten("ab") == 100
    assert rounds_when_rewritten("a") == 1  # No item was left.

    # An abandoned pass is forgotten.
    del slow, fast
    iter(letters)
    gc.collect()
    assert len(letters._passes) == 0
