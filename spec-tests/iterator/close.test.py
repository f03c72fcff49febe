from judge import breaks, keeps

from reiterable.check import check


def test_closing_a_generator_cleans_up_once_and_ends_the_pass():
    """Closing a generator cleans up once and ends the pass"""
    # region example
    pool = []
    def query(connection):
        try:
            yield from ["Ada", "Grace"]
        finally:
            pool.append(connection)

    rows = query("db-1")
    next(rows)
    rows.close()
    rows.close()

    assert list(rows) == []
    assert pool == ["db-1"]
    # endregion
    keeps(check(lambda: query("db-1")))


def test_closed_twice_it_frees_one_connection_twice():
    """Closed twice, it frees one connection twice"""
    # region counterexample
    from contextlib import closing

    pool = []
    class Rows:
        def __iter__(self):
            return self
        def __next__(self):
            return "Ada"
        def close(self):
            pool.append("db-1")

    with closing(Rows()) as rows:
        rows.close()  # finished early
    assert pool == ["db-1", "db-1"]  # two callers will share it
    # endregion
    breaks(check(Rows, limit=10))


def test_a_for_loop_leaves_its_iterator_open():
    """A for loop leaves its iterator open"""
    rows = (name for name in ["Ada", "Grace"])
    for _ in rows:
        break
    assert list(rows) == ["Grace"]


def test_a_generator_that_yields_in_finally_makes_close_raise():
    """A generator that yields in finally makes close raise"""
    def query():
        try:
            yield "Ada"
        finally:
            yield "footer"
            yield "total"

    rows = query()
    next(rows)
    try:
        rows.close()
    except RuntimeError:
        assert next(rows) == "total"
    else:
        assert False


def test_a_closed_file_may_be_closed_again_but_a_step_raises_valueerror():
    """A closed file may be closed again, but a step raises ValueError"""
    from tempfile import TemporaryFile

    with TemporaryFile() as wrapper:
        log = open(wrapper.fileno(), closefd=False)
        log.close()
        log.close()
        try:
            outcome = next(log, "the end")
        except ValueError:
            outcome = "an error"
    assert outcome == "an error"
