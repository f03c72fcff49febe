from judge import breaks, keeps

from reiterable.check import check


def test_in_leaves_even_a_defaultdict_as_it_was():
    """Asking about a name leaves even a defaultdict as it was"""
    # region example
    from collections import defaultdict

    members = defaultdict(list, Ada=["admin"])

    assert "Eve" not in members
    assert list(members) == ["Ada"]
    # endregion
    keeps(check(lambda: members))


def test_asking_about_a_stranger_makes_her_a_member():
    """Asking about a stranger makes her a member"""
    # region counterexample
    from collections import defaultdict

    class Members:
        def __init__(self):
            self.roles = defaultdict(list, Ada=["admin"])
        def __contains__(self, name):
            return bool(self.roles[name])
        def __iter__(self):
            return iter(self.roles)

    members = Members()
    assert "Eve" not in members
    assert list(members) == ["Ada", "Eve"]
    # endregion
    breaks(check(Members))


def test_in_on_the_items_of_a_chainmap_grows_a_defaultdict_in_it():
    """in on the items of a ChainMap grows a defaultdict in it"""
    from collections import ChainMap, defaultdict

    items = ChainMap(defaultdict(int, tea=3)).items()
    assert ("jam", 5) not in items
    assert list(items) == [("tea", 3), ("jam", 0)]
