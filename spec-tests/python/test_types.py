"""Both type checkers report exactly the lines that say that they should."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PYRIGHT = ROOT / "node_modules/pyright/index.js"


def by_mypy(file):
    api = pytest.importorskip("mypy.api")
    flags = ["--config-file=", "--check-untyped-defs", "--enable-error-code=deprecated"]
    output, *_ = api.run([*flags, "--python-version=3.13", "--cache-dir=.", file.name])
    return {int(line) for line in re.findall(r":(\d+): error:", output)}


def by_pyright(file):
    if not PYRIGHT.exists():
        pytest.skip("pyright comes with npm ci")
    settings = {"extraPaths": [str(ROOT / "src/python")], "reportDeprecated": "error"}
    Path("pyrightconfig.json").write_text(json.dumps(settings))
    command = ["node", PYRIGHT, "--outputjson", "--pythonversion", "3.13", file.name]
    output = subprocess.run([*command, "--pythonpath", sys.executable], capture_output=True).stdout
    found = json.loads(output)["generalDiagnostics"]
    return {each["range"]["start"]["line"] + 1 for each in found if each["severity"] == "error"}


@pytest.mark.parametrize("reported", [by_mypy, by_pyright])
def test_only_the_marked_lines_are_reported(reported, tmp_path, monkeypatch):
    question = ROOT / "spec-tests/questions/which-parameter-type.test.py"
    overload = re.search(
        r"def test_a_deprecated.*?# endregion\n", question.read_text("utf-8"), re.S
    )
    source = Path(__file__).with_name("typed_use.py").read_text("utf-8") + overload[0]
    (file := tmp_path / "use.py").write_text(source, "utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MYPYPATH", str(ROOT / "src/python"))

    lines = enumerate(source.splitlines(), 1)
    assert reported(file) == {n for n, line in lines if line.endswith(("Refused.", "Reported."))}
