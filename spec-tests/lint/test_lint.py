"""What Pyodide can't run: processes, and trees so deep that freeing them overflows its stack."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import pytest
from reiterable.lint import Plugin

ROOT = Path(__file__).parents[2]
TWICE = "names = map(str, 'é')\nprint('é', *names, *names)"
FINDING = ":2:21: REI001 `names` is a one-shot, and line 2 has walked it already."


@pytest.fixture
def lint(tmp_path):
    def run(files, *arguments, **streams):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return subprocess.run(
            [sys.executable, "-m", "reiterable", "lint", *arguments],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(ROOT / "src/python"), "PYTHONUTF8": "1"},
            encoding="utf-8",
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams},
        )

    return run


def paths(output):
    return [line.partition(":")[0] for line in output.splitlines()]


def test_clean_code_prints_nothing(lint):
    done = lint({"a.py": "print('\\d')"}, ".")
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


@pytest.mark.parametrize(
    "saved",
    [
        TWICE,
        TWICE.replace("\n", "\r\n"),
        TWICE.replace("\n", "\r"),
        TWICE.encode("utf-8-sig"),
        b"names = map(str, 'e')\n\x0cprint('e',*names, *names)",
    ],
)
def test_a_file_gives_one_result_however_it_was_saved(lint, saved):
    done = lint({"my [app].py": saved}, "my [app].py")
    assert done.returncode == 1
    assert done.stdout.startswith("my [app].py" + FINDING)


def test_a_coding_line_is_obeyed(lint):
    done = lint({"a.py": f"# coding: latin-1\n{TWICE}".encode("latin-1")}, "a.py")
    assert done.stdout.startswith("a.py:3:21: REI001")


@pytest.mark.parametrize(
    ("comment", "status"),
    [("noqa", 0), ("NOQA:E501,REI001", 0), ("noqa: REI", 0), ("noqa: E501 REI002", 1)],
)
def test_noqa(lint, comment, status):
    assert lint({"a.py": f"{TWICE}  # {comment}"}, "a.py").returncode == status


def test_environments_and_hidden_folders_are_read_only_when_named(lint):
    files = dict.fromkeys(["app/a.py", "app/a.txt", "app/.#a.py", ".tox/b.py", "env/c.py", "base/d.py"], TWICE)
    files |= {"env/pyvenv.cfg": "", "base/conda-meta/history": ""}
    assert paths(lint(files, ".", "app").stdout) == ["app/a.py"]
    assert paths(lint(files, ".tox", "env").stdout) == [".tox/b.py", "env/c.py"]


@pytest.mark.parametrize(
    "bad",
    ["def (", b"\xff = 1", b"\0", "# coding: none", "-" * 100_000 + "1", TWICE + "+1" * 2000],
    ids=["syntax", "bytes", "null", "coding", "deep to parse", "deep to follow"],
)
def test_a_bad_file_gets_one_line_and_the_run_goes_on(lint, bad):
    done = lint({"a.py": bad, "b.py": TWICE}, "a.py", "b.py")
    assert (done.returncode, paths(done.stderr), paths(done.stdout)) == (1, ["a.py"], ["b.py"])


@pytest.mark.parametrize("arguments", [[], ["a.py", "missing.py"], ["--fix", "a.py"]])
def test_misuse_checks_nothing(lint, arguments):
    done = lint({"a.py": TWICE}, *arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert "error: " in done.stderr


def test_many_files_come_in_order(lint):
    files = {f"app/{number:03}.py": TWICE for number in range(200)}
    assert paths(lint(files, "app").stdout) == list(files)


def test_a_closed_pipe_ends_the_run_quietly(lint):
    reader, writer = os.pipe()
    os.close(reader)
    done = lint({"a.py": TWICE}, "a.py", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, "")


@pytest.mark.parametrize("terminal", [True, False])
def test_a_long_run_shows_progress_on_a_terminal(tmp_path, monkeypatch, capsys, terminal):
    from reiterable.lint import _command

    for name in "a.py", "b.py":
        (tmp_path / name).touch()
    monkeypatch.setattr(_command, "monotonic", iter(range(0, 100, 5)).__next__)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    assert _command.main([str(tmp_path)]) == 0
    assert capsys.readouterr().err == ("1 of 2 files\r            \r" if terminal else "")


def test_the_command_and_flake8_agree_once_installed(tmp_path):
    for tool in "flake8", "hatchling", "pip":
        pytest.importorskip(tool)
    site = {"PYTHONPATH": str(tmp_path / "lib"), "SITE_URL": "https://example.org", "BASE_URL": ""}

    def run(*arguments):
        command, env = [sys.executable, "-m", *arguments], {**os.environ, **site}
        return subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True)

    run("pip", "install", "--no-build-isolation", "--no-index", "-t", "lib", ROOT).check_returncode()
    (tmp_path / "a.py").write_text(f"{TWICE}\nlist(names)  # noqa: REI001\n", encoding="utf-8")
    command, plugin = run("reiterable", "lint", "a.py"), run("flake8", "a.py")
    assert (command.returncode, plugin.returncode, plugin.stdout) == (1, 1, command.stdout)
    assert command.stdout.startswith("a.py" + FINDING)
    assert "See https://example.org/reference/find-second-passes" in command.stdout


def codes(*body):
    lines = ["def f(xs: Iterable):", *body]
    return [found[2][:6] for found in Plugin(ast.parse("\n".join(lines)), lines).run()]


def test_deep_loops_and_long_chains_of_elif_are_followed():
    loops = [" " * depth + "while more():" for depth in range(1, 60)]
    assert codes(*loops, " " * 60 + "list(xs)") == ["REI002"]
    chain = [f" elif n == {n}: list(xs)" for n in range(500)]
    assert codes(" if a: pass", *chain, " list(xs)") == ["REI002"]


def test_flake8_is_told_of_code_that_nests_too_deep():
    assert codes(" return xs" + "+1" * 2000) == ["REI000"]
