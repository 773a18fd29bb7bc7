"""The worked examples of the 2016 guide, with its misprints corrected."""

from math import hypot

import pytest
from pytest import approx

from ges_tui import api
from tests.beges.support import BOILER, V4, by_poste, line, result
from tests.support import ROOT, codes, computed

# Tonnes, then the ± of the data and of the factor.
BRICKWORKS = [
    (4000, 10 / 4000, 0.3),
    (745, 5 / 250, 0.1),
    (200, 5 / 200, 0.3),
    (18.6, 0.2 / 1.5, 0.3),
    (3.955, 0.1 / 0.5, 0.3),
    (574, 15 / 7000, 0.1),
]
MARGINS = [tonnes * hypot(data, factor) for tonnes, data, factor in BRICKWORKS]


def brickworks(language="en"):
    return api.load(ROOT / "demo_data" / language / "beges-brickworks.toml")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_brickworks(language):
    found = computed(brickworks(language))
    scenario = found["scenario"]
    assert by_poste(found) == approx({"1": 4000, "2": 745, "3": 200, "4": 22.555, "6": 574})
    assert scenario["total_t"] == approx(5541.555)
    assert scenario["biogenic_t"] == approx(43)
    assert scenario["uncertainty_t"] == approx(sum(MARGINS)) == approx(1401.17, abs=0.005)
    assert scenario["postes"]["4"]["other_t"] == approx(22.555)
    assert (scenario["postes"]["6"]["unsplit_t"], scenario["postes"]["6"]["co2_t"]) == (574, None)


def test_brickworks_in_quadrature():
    found = computed(brickworks().with_value(("reduction", "uncertainty"), "quadrature"))
    assert found["scenario"]["uncertainty_t"] == approx(hypot(*MARGINS))


def test_the_upstream_of_diesel_counts_only_with_the_optional_postes():
    assert computed(brickworks())["scenario"]["not_counted_t"] == approx(250 * 0.776)
    found = computed(brickworks().with_value(("limits", "indirect"), True))
    assert by_poste(found)["8"] == approx(194)


def test_gas_billed_in_pcs():
    found = result(line("natural_gas", "150 kWh PCS", "1"), limits=V4)
    assert found["scenario"]["total_t"] == approx(0.050)
    assert "suspect_factor" in codes(found)


def test_ten_and_five_per_cent_make_eleven():
    found = result(line("electricity", "1000 MWh", quality="high"), limits=V4)
    assert found["scenario"]["uncertainty_t"] == approx(82 * 0.111803, rel=1e-5)


def test_uncertainties_of_a_poste_add_up():
    parts = {3500: "10 %", 2700: "7 %", 1200: "8 %", 50: "80 %"}
    lines = [line("co2e", f"{t} t", "1", uncertainty=margin) for t, margin in parts.items()]
    found = result(*lines, limits=V4)
    assert (found["scenario"]["uncertainty_t"], codes(found)) == (approx(675), set())


def staff(*groups):
    limits = {"entity": "private", "workforce": list(groups)}
    return result(BOILER, limits=limits)["obligation"]["staff"]


def test_headcount_leaves_replacements_out():
    terms = [
        {"contract": "fixed_term", "count": n, "months": m} for n, m in ((15, 3), (2, 8), (1, 4))
    ]
    assert staff(*terms, {"contract": "replacement", "count": 1, "months": 3}) == approx(65 / 12)


def test_headcount_of_part_time_staff():
    part = [
        {"contract": "permanent", "count": n, "hours_per_week": h} for n, h in ((3, 25), (2, 31))
    ]
    assert staff(*part, {"contract": "apprentice", "count": 9}) == approx(3.91, abs=0.005)
    both = {"contract": "fixed_term", "count": 2, "months": 4, "hours_per_week": 26}
    assert staff(both) == approx(0.495, abs=0.001)


def land(before, after, **more):
    return line("land_use_change", "1 ha", land_before=before, land_after=after, **more)


@pytest.mark.parametrize(
    ("before", "after", "tonnes", "margin"),
    [
        ("forest", "sealed", 290, 0.41),
        ("cropland", "sealed", 190, 0.50),
        ("cropland", "grassland", -1.8, 0.52),
        ("grassland", "cropland", 3.48, 0.31),
        ("sealed", "forest", -193, 0.41),
        ("sealed", "unsealed", -126, 0.50),
    ],
)
def test_land_use(before, after, tonnes, margin):
    found = result(land(before, after, uncertainty="0 %"), limits=V4)
    assert by_poste(found) == approx({"5": tonnes})
    assert found["scenario"]["uncertainty_t"] == approx(abs(tonnes) * margin)
    assert ("estimated_factor" in codes(found)) == (before == "sealed")


def test_sealing_counts_once_and_the_other_changes_every_year():
    changes = [
        land("forest", "sealed", change_year=2020),
        land("forest", "cropland", change_year=2020),
    ]
    found = result(*changes, limits=V4)
    assert by_poste(found) == approx({"5": 2.75})
    assert "outside_period" in codes(found)


def test_v5_takes_from_the_guide_what_the_base_carbone_lacks():
    found = result(
        land("forest", "sealed"), land("sealed", "forest"), line("carrier_co2", "100 t", "3.1")
    )
    assert by_poste(found) == approx({"1.5": 97, "3.1": 103})
    assert [each["release"] for each in found["factors"]] == ["ademe-23.6", *["ademe-2016"] * 2]


def test_a_factor_composed_from_gases():
    gases = {"co2": "1 t/unit", "ch4_fossil": "2 kg/unit", "n2o": "1 kg/unit", "sf6": "1 g/unit"}
    own = line("own_factor", 10, "3", name="Batch", gases=gases, citation="Laboratory")
    poste = result(own, limits=V4)["scenario"]["postes"]["3"]
    columns = [poste[key] for key in ("co2_t", "ch4_t", "n2o_t", "other_t")]
    assert columns == approx([10, 0.6, 2.65, 0.261])
