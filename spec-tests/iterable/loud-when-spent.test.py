from judge import breaks, keeps

from reiterable.check import check


def test_a_second_request_is_an_error():
    """A second request is an error"""
    # region example
    class Rows:
        def __init__(self, cursor):
            self.cursor = cursor
        def __iter__(self):
            if self.cursor is None:
                raise RuntimeError("these rows have been read")
            cursor, self.cursor = self.cursor, None
            return cursor

    rows = Rows(iter(["Ada", "Grace"]))
    assert list(rows) == ["Ada", "Grace"]
    try:
        again = list(rows)
    except RuntimeError as error:
        again = str(error)
    assert again == "these rows have been read"
    # endregion
    keeps(check(lambda: Rows(iter(["Ada", "Grace"]))))


def test_validation_spends_the_rows_and_none_is_saved():
    """Validation spends the rows, and none is saved"""
    # region counterexample
    from collections.abc import Iterator

    class Rows:
        def __init__(self, cursor):
            self.cursor = cursor
        def __iter__(self):
            yield from self.cursor

    rows = Rows(iter(["Ada", "Grace"]))
    assert not isinstance(rows, Iterator)  # so it looks safe to walk twice

    saved = list(rows) if all(rows) else "refused"
    assert saved == []
    # endregion
    breaks(check(lambda: Rows(iter(["Ada", "Grace"]))))


def test_a_namedtemporaryfile_is_no_iterator_and_is_silent_when_spent():
    """A NamedTemporaryFile is no iterator, and is silent when spent"""
    from collections.abc import Iterator
    from tempfile import NamedTemporaryFile

    with NamedTemporaryFile(mode="w+") as lines:
        lines.write("Ada\n")
        lines.seek(0)
        assert not isinstance(lines, Iterator)
        assert [list(lines), list(lines)] == [["Ada\n"], []]
