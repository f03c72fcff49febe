import argparse
import io
import sys
from importlib import import_module

COMMANDS = {"check": "reiterable.check._command", "lint": "reiterable.lint"}

parser = argparse.ArgumentParser(prog="python -m reiterable")
parser.add_argument(
    "command",
    choices=COMMANDS,
    help="check runs the specification against your subjects; "
    "lint finds second passes in source code. Each has its own --help.",
)

if __name__ == "__main__":
    command = parser.parse_args(sys.argv[1:2]).command
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    sys.exit(import_module(COMMANDS[command]).main(sys.argv[2:]))
