from judge import breaks, keeps

from reiterable.check import check


def test_an_inner_pass_leaves_the_outer_one_alone():
    """An inner pass leaves the outer one alone"""
    # region example
    teams = {"Ajax": "Amsterdam", "Roma": "Rome"}.keys()

    fixtures = [(a, b) for a in teams for b in teams if a != b]
    assert fixtures == [("Ajax", "Roma"), ("Roma", "Ajax")]
    # endregion
    keeps(check(lambda: teams))


def test_the_passes_share_a_file_so_half_the_games_are_lost():
    """The passes share a file, so half the games are lost"""
    # region counterexample
    from io import StringIO

    class Teams:
        def __init__(self, file):
            self.file = file
        def __iter__(self):
            self.file.seek(0)
            return map(str.strip, self.file)

    teams = Teams(StringIO("Ajax\nRoma\n"))
    fixtures = [(a, b) for a in teams for b in teams if a != b]
    assert fixtures == [("Ajax", "Roma")]
    # endregion
    breaks(check(lambda: Teams(StringIO("Ajax\nRoma\n")), kind="reiterable"))


def test_passes_of_built_in_containers_are_independent():
    """Passes of built-in containers are independent"""
    stock = {"tea": 1, "jam": 2}
    for source in [1, 2], (1, 2), "ab", {1, 2}, range(2), stock, stock.items():
        assert len([(a, b) for a in source for b in source]) == 4
