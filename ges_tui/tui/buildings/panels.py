"""The panels that the wizard loads for a building inventory."""

from ges_tui.tui.buildings.data import DataPanel
from ges_tui.tui.buildings.project import ProjectPanel

PANELS = (DataPanel, ProjectPanel)
