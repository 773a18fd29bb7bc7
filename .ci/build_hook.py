"""Compile the gettext catalogues into the wheel: a .mo file loads a hundred times faster."""

import runpy
import shutil
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileCatalogues(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        self.scratch = Path(tempfile.mkdtemp())
        if version == "editable":
            return
        merge = runpy.run_path(str(root / "ges_tui/i18n/compiler.py"))["compile_folder"]
        for folder in (root / "locales").iterdir():
            if folder.is_dir():
                target = self.scratch / f"{folder.name}.mo"
                target.write_bytes(merge(folder))
                build_data["force_include"][str(target)] = f"ges_tui/data/{target.name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        shutil.rmtree(self.scratch)
