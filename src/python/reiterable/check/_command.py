"""`python -m reiterable check`, which prints what the npm command does."""

import argparse
import asyncio
import json
import runpy
import sys
import textwrap
from collections.abc import Callable, Iterator, Mapping
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

from ._adaptor import check_adaptor
from ._assert import allowed_clauses, assert_conforms
from ._check import check, check_async
from ._check_consumer import check_async_consumer, check_consumer
from ._report import Report
from ._show import show_error

# For each role: the key of its function, its checker, and its async checker.
ROLES: dict[str, tuple[str, Callable[..., Report], Callable[..., Any] | None]] = {
    "subject": ("make", check, check_async),
    "consumer": ("use", check_consumer, check_async_consumer),
    "adaptor": ("adapt", check_adaptor, None),
}

EPILOG = """\
The file defines any of subjects, consumers and adaptors. Each maps a name to a
function, or to a dict of the function and the checker's options:

  subjects = {"Playlist": lambda: Playlist(["a", "b"])}
  consumers = {"first": {"use": first, "needs": 1}}
  adaptors = {"evens": {"adapt": evens, "at_most": "reiterable"}}

A subject's key is "make". "async": True picks the async checker, and "allow" lists
the clauses that may fail. It exits with 1 on a failure and 2 on a usage error."""


class UsageError(Exception):
    pass


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="python -m reiterable check",
        description="Runs the specification against what a Python file names.",
        epilog=EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("file", type=Path)
    parser.add_argument("--json", action="store_true", help="print the reports as JSON")
    arguments, out = parser.parse_args(argv), sys.stdout
    results: list[dict[str, Any]] = []
    try:
        with redirect_stdout(sys.stderr):  # Keep the file's own output apart.
            for role, name, entry in list(_entries(arguments.file)):
                report, allow = _check(role, name, entry)
                failure = _failure(report, allow)
                result = {"role": role, "name": name, "failed": bool(failure)}
                results.append({**result, "report": report.as_dict()})
                if not arguments.json:
                    text = _text(f"{role} {name}", report, allow, failure)
                    print(text, end="\n\n", file=out, flush=True)
    except UsageError as error:
        print(f"reiterable: {error}", file=sys.stderr)
        return 2
    print(json.dumps(results, indent=2) if arguments.json else _summary(results))
    return int(any(result["failed"] for result in results))


def _entries(file: Path) -> Iterator[tuple[str, str, object]]:
    sys.path.insert(0, str(file.resolve().parent))  # As for a script.
    try:
        names = runpy.run_path(str(file), run_name=file.stem)
    except (Exception, SystemExit) as error:
        raise UsageError(f"can't load {file}: {show_error(error)}") from error
    if not any(names.get(f"{role}s") for role in ROLES):
        raise UsageError(f"{file} names no subjects, consumers or adaptors.")
    for role in ROLES:
        if not isinstance(entries := names.get(f"{role}s", {}), Mapping):
            raise UsageError(f"{role}s must be a dict from names to functions.")
        yield from ((role, str(name), entry) for name, entry in entries.items())


def _check(role: str, name: str, entry: object) -> tuple[Report, list[str]]:
    key, checker, async_checker = ROLES[role]
    options: dict[str, Any] = dict(entry) if type(entry) is dict else {key: entry}
    try:
        if key not in options:
            raise TypeError(f"the dict needs its function, under {key!r}.")
        allow = allowed_clauses(options.pop("allow", ()))
        if not options.pop("async", False):
            return checker(**options), allow
        if async_checker is None:
            raise TypeError("list an async adaptor under consumers.")
        return asyncio.run(async_checker(**options)), allow
    except (Exception, SystemExit) as error:
        raise UsageError(f'{role}s["{name}"]: {show_error(error)}') from error


def _failure(report: Report, allow: list[str]) -> str:
    try:
        assert_conforms(report, allow=allow)
    except AssertionError as error:
        return str(error)
    return ""


def _text(title: str, report: Report, allow: list[str], failure: str) -> str:
    lines = [f"{title}: {report.kind}, {report.verdict}"]
    if report.error is not None:
        lines.append(f"  {'error':14}{show_error(report.error)}")
    for each in report.findings:
        allowed = each.status == "fail" and each.clause in allow
        status = "allowed" if allowed else each.status
        message = "" if status in ("pass", "fail") else f": {each.message}"
        lines.append(f"  {status:14}{each.clause}{message}")
    if failure:
        lines += ["", textwrap.indent(failure, "  ")]
    return "\n".join(lines)


def _summary(results: list[dict[str, Any]]) -> str:
    failed = [each["name"] for each in results if each["failed"]]
    unproven = [
        each["name"]
        for each in results
        if each["report"]["verdict"] == "unproven" and not each["failed"]
    ]
    text = f"{len(results)} checked, {len(failed)} failed"
    if failed:
        text += f": {', '.join(failed)}"
    if unproven:
        text += f"; {len(unproven)} unproven: {', '.join(unproven)}"
    return text
