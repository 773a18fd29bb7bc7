"""Sessions that the wizard's tests start from."""

from tests.support import project

LIGHTS = {
    "type": "lighting",
    "count": 3000,
    "power_before": "250 W",
    "power_after": "100 W",
    "hours_per_day": 11,
}
MEASURE = ("data", "measures", 0)


def streetlights(*others, title="Lights", factors=None, **changes):
    """The PCP guide's example 3: 1,626.08 t."""
    factors = {"set": "pcp-guide", **(factors or {})}
    measures = ({**LIGHTS, **changes}, *others)
    return project(*measures, region="CA-AB", year=2018, title=title, factors=factors)


def measure(driver, index=0):
    return driver.draft.session.document["data"]["measures"][index]
