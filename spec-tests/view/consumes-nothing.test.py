from judge import breaks, keeps

from reiterable.check import check_adaptor


def test_reading_a_view_leaves_its_source_as_it_was():
    """Reading a view leaves its source as it was"""
    # region example
    class ByPriority:
        def __init__(self, heap):
            self.heap = heap
        def __iter__(self):
            return iter(sorted(self.heap))

    jobs = [(1, "build"), (2, "deploy")]
    assert list(ByPriority(jobs)) == [(1, "build"), (2, "deploy")]
    assert len(jobs) == 2
    # endregion
    keeps(check_adaptor(ByPriority))


def test_listing_the_jobs_by_priority_empties_the_queue():
    """Listing the jobs by priority empties the queue"""
    # region counterexample
    from heapq import heappop

    class ByPriority:
        def __init__(self, heap):
            self.heap = heap
        def __iter__(self):
            while self.heap:
                yield heappop(self.heap)

    jobs = [(1, "build"), (2, "deploy")]
    assert list(ByPriority(jobs)) == [(1, "build"), (2, "deploy")]
    assert jobs == []
    # endregion
    breaks(check_adaptor(ByPriority))


def test_reading_the_values_of_a_chainmap_can_grow_a_defaultdict_in_it():
    """Reading the values of a ChainMap can grow a defaultdict in it"""
    from collections import ChainMap, defaultdict

    overrides = defaultdict(int)
    list(ChainMap(overrides, {"retries": 3}).values())
    assert overrides == {"retries": 0}
