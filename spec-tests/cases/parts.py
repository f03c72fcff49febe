"""Parts for building subjects that are right in every way but the one under test."""

SONGS = ["intro", "anthem", "ballad"]


def build(**methods):
    """An object whose class has these functions as methods. They take no self.

    A name other than close or aclose is that of a special method: `len` is `__len__`.
    """
    members = {
        name if "close" in name else f"__{name}__": staticmethod(method)
        for name, method in methods.items()
    }
    return type("Subject", (), members)()


def iterator_with(step, **more):
    subject = build(**{"next": step, "iter": lambda: subject, **more})
    return subject


def async_iterator_with(step, **more):
    subject = build(anext=step, aiter=lambda: subject, **more)
    return subject


def passes_over(items, **more):
    """An iterable whose every pass is a generator over what `items` gives then."""

    def generate():
        for item in items():
            yield item

    return build(**{"iter": generate, **more})


def playlist_with(**members):
    """A sequence of the songs, with some members replaced."""
    sequence = {"len": lambda: 3, "getitem": SONGS.__getitem__}
    return passes_over(lambda: SONGS, **sequence | members)


def steps_over(items):
    return iter(items).__next__


def holding(make_source, derive, **changes):
    """The `make` and `mutate` of a subject that reads a source."""
    made = []

    def make():
        made[:] = [make_source()]
        return derive(made[0])

    mutate = {name: lambda _, f=f: f(made[0]) for name, f in changes.items()}
    return {"make": make, "mutate": mutate}


def end():
    raise StopIteration


def boom(*_):
    raise RuntimeError("boom")
