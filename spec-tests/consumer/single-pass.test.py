from judge import breaks, keeps

from reiterable.check import check_consumer


def test_one_loop():
    """Checking and adding in one loop works on an iterator"""
    # region example
    def total(prices):
        result = 0
        for price in prices:
            if price < 0:
                raise ValueError("negative price")
            result += price
        return result

    assert total([3, 4]) == 7
    assert total(iter([3, 4])) == 7
    # endregion
    keeps(check_consumer(total))


def test_validation_pass():
    """A validation pass leaves nothing for the real one"""
    # region counterexample
    def total(prices):
        if any(price < 0 for price in prices):
            raise ValueError("negative price")
        return sum(prices)

    assert total([3, 4]) == 7
    assert total(iter([3, 4])) == 0
    # endregion
    breaks(check_consumer(total))


def test_built_ins_make_one_request():
    from itertools import cycle, islice
    from statistics import variance

    class Counted:
        requests = 0

        def __iter__(self):
            self.requests += 1
            return iter([3, 4])

    for consume in sum, sorted, variance, lambda s: list(islice(cycle(s), 9)):
        source = Counted()
        consume(source)
        assert source.requests == 1
