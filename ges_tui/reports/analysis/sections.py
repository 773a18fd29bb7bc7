"""What reports, commands and screens take from this package."""

from ges_tui.analysis.provinces import provinces
from ges_tui.analysis.sensitivity import SWING, sensitivity
from ges_tui.core.result import Result
from ges_tui.reports.analysis.comparison import comparison_sections
from ges_tui.reports.analysis.plan import plan_sections
from ges_tui.reports.analysis.what_if import province_sections, sensitivity_sections
from ges_tui.reports.model import Section

__all__ = ["comparison_sections", "decision_sections", "plan_sections"]


def decision_sections(result: Result, swing: float = SWING) -> list[Section]:
    """What moves the result most and, for a project in Canada, its result in every province."""
    return [
        *sensitivity_sections(result, sensitivity(result, swing)),
        *province_sections(provinces(result)),
    ]
