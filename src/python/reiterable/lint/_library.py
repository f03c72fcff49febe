"""What the finder knows of the standard library. `.join` is anything's method."""

FIRST, SECOND, EACH, REST = slice(1), slice(1, 2), slice(None), slice(1, None)


def _table(arguments: slice, names: str, prefix: str = "") -> dict[str, slice]:
    return {prefix + name: arguments for name in names.split()}


# These give a one-shot, whose pass is a pass over the arguments in the slice.
ADAPTORS = {
    **_table(
        FIRST, "enumerate csv.reader csv.DictReader itertools.chain.from_iterable"
    ),
    **_table(FIRST, "accumulate batched groupby islice pairwise", "itertools."),
    **_table(SECOND, "dropwhile filterfalse starmap takewhile", "itertools."),
    **_table(SECOND, "filter"),
    **_table(REST, "map"),
    **_table(EACH, "zip heapq.merge"),
    **_table(EACH, "chain compress zip_longest", "itertools."),
}

# These may leave the rest of their source for later.
STOP_EARLY = {"next", "iter", "itertools.islice", "itertools.takewhile"}

# These step their arguments in turn.
IN_STEP = {"zip", "map", "itertools.zip_longest"}

_COMBINATORIC = "combinations combinations_with_replacement permutations"

# These walk the arguments in the slice.
CONSUMERS = {
    **ADAPTORS,
    **_table(
        FIRST,
        "all any bytearray bytes dict frozenset list max min set sorted sum tuple",
    ),
    **_table(FIRST, "iter next math.fsum math.prod"),
    **_table(FIRST, "Counter OrderedDict deque", "collections."),
    **_table(
        FIRST, "fmean mean median mode pstdev pvariance stdev variance", "statistics."
    ),
    **_table(FIRST, f"{_COMBINATORIC} cycle tee", "itertools."),
    **_table(FIRST, "extend extendleft fromkeys join update writelines writerows", "."),
    **_table(FIRST, "isdisjoint issubset issuperset symmetric_difference", "."),
    **_table(
        EACH, "difference difference_update intersection intersection_update union", "."
    ),
    **_table(SECOND, "functools.reduce heapq.nlargest heapq.nsmallest .executemany"),
    **_table(EACH, "itertools.product"),
}

ONE_SHOTS = {
    *ADAPTORS,
    *_table(EACH, f"{_COMBINATORIC} product", "itertools."),
    *"open reversed glob.iglob os.scandir os.walk .finditer .iterdir .rglob".split(),
}

# These need more than an iterable, so an iterator doesn't get past them in silence.
NEED_MORE = {"len", "reversed", "multi_pass", "reiterable.multi_pass"}

EXITS = {"exit", "quit", "sys.exit", "os._exit", "os.abort"}

KNOWN = {*CONSUMERS, *NEED_MORE, *EXITS}
