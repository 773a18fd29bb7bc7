"""Quantify greenhouse-gas reductions. The Python API is `ges_tui.api`."""

__version__ = "0.1.0"
