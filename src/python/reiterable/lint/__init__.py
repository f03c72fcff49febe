"""Finds second passes in source code: the `lint` command, and a flake8 plugin."""

from ._command import main
from ._findings import Plugin

__all__ = ["Plugin", "main"]
