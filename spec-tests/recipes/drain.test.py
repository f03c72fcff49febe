def test_a_drain_empties_a_queue_and_stays_done():
    """A drain empties a queue and stays done; a new one takes later items"""
    # region recipe
    from collections import deque

    from reiterable import drain

    packets = deque(["syn", "ack"])
    batch = drain(packets)
    assert list(batch) == ["syn", "ack"]

    packets.append("fin")
    assert list(batch) == []
    assert list(drain(packets)) == ["fin"]
    # endregion

    # consumer.any-item
    assert list(drain(deque([None, 0, ""]))) == [None, 0, ""]

    # It takes nothing early, and closing it leaves the rest.
    jobs = deque(["build", "test", "deploy"])
    batch = drain(jobs)
    assert len(jobs) == 3
    assert next(batch) == "build"
    batch.close()
    assert list(batch) == []
    assert jobs == deque(["test", "deploy"])

    # The loop may add to the queue.
    halves, seen = deque([8]), []
    for size in drain(halves):
        seen.append(size)
        if size > 1:
            halves.append(size // 2)
    assert seen == [8, 4, 2, 1]
