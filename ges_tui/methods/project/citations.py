"""The publications that the measures' own constants come from."""

from ges_tui.core.messages import M

CANMET_TABLE_1 = M(
    "F. Aubé, CANMET (Natural Resources Canada), guide to calculating CO₂ emissions from energy "
    "use, table 1"
)
PCP_EXAMPLE_5 = M(
    "FCM and ICLEI, Partners for Climate Protection, guide to quantifying GHG reductions at the "
    "project level, example 5"
)
IPCC_TREATMENT = M(
    "IPCC, 2006 Guidelines, volume 5, wet weight; Emission Factor Database, ids 615013, 615014 "
    "and 615017"
)
