"""Writes the site's address into the wheel, so that messages give whole links."""

import os
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class SiteAddress(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if origin := os.environ.get("SITE_URL"):
            site = f"{origin.rstrip('/')}/{os.environ.get('BASE_URL', '').strip('/')}"
            self.folder = TemporaryDirectory()
            file = Path(self.folder.name, "_site.py")
            file.write_text(f"SITE = {site.rstrip('/')!r}\n", encoding="utf-8")
            build_data["force_include"][str(file)] = "reiterable/_site.py"
