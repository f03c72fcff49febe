from judge import breaks, keeps

from reiterable.check import check


def test_the_order_changes_from_pass_to_pass_but_not_the_items():
    """The order changes from pass to pass, but not the items"""
    # region example
    from collections import Counter, deque

    class Hosts:
        def __init__(self, names):
            self.names = deque(names)
        def __iter__(self):
            self.names.rotate()  # spread the load
            return iter(list(self.names))

    hosts = Hosts(["alpha", "beta", "gamma"])
    first, second = list(hosts), list(hosts)
    assert first != second
    assert Counter(first) == Counter(second)
    # endregion
    keeps(check(lambda: hosts))


def test_state_left_by_the_first_pass_adds_an_item_to_the_second():
    """State left by the first pass adds an item to the second"""
    # region counterexample
    class Changes:
        def __init__(self, prices):
            self.prices = prices
            self.previous = None  # belongs inside the pass
        def __iter__(self):
            for price in self.prices:
                if self.previous is not None:
                    yield price - self.previous
                self.previous = price

    moves = Changes([10, 12, 15])
    assert list(moves) == [2, 3]
    assert list(moves) == [-5, 2, 3]  # a fall that never happened
    # endregion
    breaks(check(lambda: Changes(moves.prices), kind="reiterable"))


def test_a_collection_need_not_give_its_items_twice():
    """A Collection need not give its items twice"""
    from collections.abc import Collection

    class Inbox:
        def __init__(self):
            self.mail = ["hello"]
        def __len__(self):
            return len(self.mail)
        def __contains__(self, item):
            return item in self.mail
        def __iter__(self):
            while self.mail:
                yield self.mail.pop()

    inbox = Inbox()
    assert isinstance(inbox, Collection)
    assert [list(inbox), list(inbox)] == [["hello"], []]
