from judge import breaks, keeps

from reiterable.check import check


def test_a_list_iterator_ignores_what_is_appended_after_its_end():
    """A list iterator ignores what is appended after its end"""
    # region example
    jobs = ["build"]
    pending = iter(jobs)
    assert list(pending) == ["build"]

    jobs.append("deploy")
    assert list(pending) == []
    # endregion
    keeps(check(lambda: iter(jobs), mutate={"append": lambda _: jobs.append("test")}))


def test_it_rewinds_at_its_end_so_the_batches_never_run_out():
    """It rewinds at its end, so the batches never run out"""
    # region counterexample
    from itertools import islice

    class Jobs:
        names, index = ["lint", "test", "build"], 0
        def __iter__(self):
            return self
        def __next__(self):
            if self.index == len(self.names):
                self.index = 0  # ready for the next loop
                raise StopIteration
            self.index += 1
            return self.names[self.index - 1]

    jobs = Jobs()
    batches = [list(islice(jobs, 2)) for _ in range(3)]
    assert batches == [["lint", "test"], ["build"], ["lint", "test"]]
    # endregion
    breaks(check(Jobs))


def test_a_file_resumes_when_it_grows_or_is_rewound_and_so_does_map_over_it():
    """A file resumes when it grows or is rewound, and so does map over it"""
    from pathlib import Path
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        path = Path(folder, "log")
        with open(path, "w") as writer, open(path) as log:
            lines = map(str.strip, log)
            assert list(lines) == []

            print("started", file=writer, flush=True)
            assert list(lines) == ["started"]

            log.seek(0)
            assert list(log) == ["started\n"]


def test_a_deques_iterator_raises_after_its_end_if_the_deque_has_grown():
    """A deque's iterator raises after its end if the deque has grown"""
    from collections import deque

    jobs = deque(["build"])
    pending = iter(jobs)
    assert list(pending) == ["build"]

    jobs.append("deploy")
    try:
        outcome = next(pending, "the end")
    except RuntimeError:
        outcome = "an error"
    assert outcome == "an error"
