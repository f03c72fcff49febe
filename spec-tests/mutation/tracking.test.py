from judge import breaks, keeps

from reiterable.check import check


def test_gaps():
    """Leaving a gap for a removed item keeps every position"""
    # region example
    class Jobs:
        def __init__(self, *jobs):
            self.slots = list(jobs)

        def remove(self, job):
            self.slots[self.slots.index(job)] = None

        def __iter__(self):
            return (job for job in self.slots if job is not None)

    jobs = Jobs("lint", "build", "test")
    iterator = iter(jobs)
    assert next(iterator) == "lint"
    jobs.remove("lint")
    assert list(iterator) == ["build", "test"]
    # endregion
    changes = {"remove": lambda jobs: jobs.remove("lint")}
    keeps(check(lambda: Jobs("lint", "build", "test"), policy="tracking", mutate=changes))


def test_cleared_link():
    """A linked list that clears the link of a removed node ends the pass"""
    # region counterexample
    from types import SimpleNamespace as Link

    def walk(at):
        while at:
            yield at.job
            at = at.next

    head = Link(job="lint", next=Link(job="build", next=None))
    iterator = walk(head)
    assert next(iterator) == "lint"

    removed, head = head, head.next
    removed.next = None
    assert list(iterator) == []
    assert list(walk(head)) == ["build"]
    # endregion

    class Jobs:
        def __init__(self):
            self.head = Link(job="lint", next=Link(job="build", next=Link(job="test", next=None)))
        def __iter__(self):
            return walk(self.head)
        def pop(self):
            removed, self.head = self.head, self.head.next
            removed.next = None

    breaks(check(Jobs, policy="tracking", mutate={"remove": Jobs.pop}))
