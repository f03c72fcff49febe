"""`python -m reiterable lint PATH...`"""

import argparse
import ast
import os
import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from importlib.util import decode_source
from pathlib import Path
from signal import SIG_IGN, SIGINT, signal
from time import monotonic

from ._findings import TOO_DEEP, describe, find

_NOQA = re.compile(r"#\s*noqa\b(?::\s*((?:[A-Z]+\d*[,\s]*)+))?", re.IGNORECASE)
_BATCH = 32


def main(argv: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m reiterable lint",
        description="Names each place that walks twice what promises one pass.",
        epilog="It exits with 1 for a finding or an unchecked file, and 2 for misuse.",
    )
    parser.add_argument(
        "paths", nargs="+", metavar="PATH", help="a file, or a folder to search"
    )
    paths = parser.parse_args(argv).paths
    for path in paths:
        if not os.path.exists(path):
            parser.error(f"{path}: no such file or folder")
    files = list(
        {
            os.path.abspath(file): file for path in paths for file in _files(path)
        }.values()
    )
    if not files:
        print(f"No Python file in {', '.join(paths)}", file=sys.stderr)
    try:
        return _report(files)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # As after `| head`. Python flushes once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _report(files: list[str]) -> int:
    status, start, progress = 0, monotonic(), ""
    for done, (findings, trouble) in enumerate(_lint_all(files), 1):
        if progress:
            print(" " * len(progress), end="\r", file=sys.stderr, flush=True)
        if findings or trouble:
            status = 1
            line = trouble or "\n".join(findings)
            print(line, file=sys.stderr if trouble else sys.stdout, flush=True)
        if done < len(files) and monotonic() - start > 1 and sys.stderr.isatty():
            progress = f"{done} of {len(files)} files"
            print(progress, end="\r", file=sys.stderr, flush=True)
    return status


def _files(path: str) -> Iterator[str]:
    """A folder that can't be listed is given too, so that it is reported."""
    if not os.path.isdir(path):
        yield path
        return
    errors: list[OSError] = []
    for folder, folders, names in os.walk(path, onerror=errors.append):
        folders[:] = sorted(
            name for name in folders if not _is_skipped(os.path.join(folder, name))
        )
        for name in sorted(names):
            if name.endswith(".py") and not name.startswith("."):
                yield os.path.join(folder, name)
    yield from (error.filename for error in errors)


def _is_skipped(folder: str) -> bool:
    environment = (os.path.join(folder, mark) for mark in ("pyvenv.cfg", "conda-meta"))
    return os.path.basename(folder).startswith(".") or any(
        map(os.path.exists, environment)
    )


def _lint_all(files: list[str]) -> Iterator[tuple[list[str], str]]:
    workers = min(os.cpu_count() or 1, len(files) // _BATCH)
    if workers < 2:
        yield from map(lint_file, files)
    else:
        from multiprocessing import Pool

        with Pool(workers, signal, (SIGINT, SIG_IGN)) as pool:
            yield from pool.imap(lint_file, files, _BATCH)


def lint_file(path: str) -> tuple[list[str], str]:
    """Gives the file's findings, or why it can't be read."""
    try:
        source = Path(path).read_bytes()
        with warnings.catch_warnings(action="ignore"):
            found = find(ast.parse(source))
        lines = decode_source(source).split("\n") if found else []
    except SyntaxError as error:
        return [], f"{path}:{error.lineno or 1}: not checked: {error.msg}"
    except (RecursionError, MemoryError):
        return [], f"{path}: not checked: {TOO_DEEP}"
    except (OSError, ValueError) as error:
        return [], f"{path}: not checked: {getattr(error, 'strerror', error)}"
    described = (describe(each, lines) for each in found)
    return [
        f"{path}:{line}:{column + 1}: {message}"
        for line, column, message in described
        if not _is_silenced(lines[line - 1], message)
    ], ""


def _is_silenced(line: str, message: str) -> bool:
    noqa = _NOQA.search(line)
    if not noqa or not noqa[1]:
        return bool(noqa)
    return message.startswith(tuple(re.findall(r"\w+", noqa[1])))
