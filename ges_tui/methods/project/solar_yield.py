"""The solar measure's yield, and what is suggested for it."""

from ges_tui.core.messages import M
from ges_tui.core.numeric import Number
from ges_tui.core.questions import Question

YIELD_QUESTIONS: tuple[Question, ...] = (
    Number(
        "yield",
        M("Yield a year"),
        help=M("The electricity produced in a year for each kilowatt installed, after losses."),
        where=M("Natural Resources Canada’s photovoltaic potential and solar resource maps."),
        typical=M("From 780 to 1387 kWh/kWp in Canada"),
        units=("kWh/kWp",),
        low=0,
        high=8760,
        usual=(500, 2200),
        required=True,
    ),
)
