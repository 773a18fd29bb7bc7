"""The same bills through atomic6ghg, from CSV to JSON. It prorates nothing and checks no dates."""

import csv
import json
import sys
from pathlib import Path

from atomic6ghg.formulas import Electricity, StationaryCombustion

power, fuel = [], []
with Path(sys.argv[1]).open(encoding="utf-8", newline="") as file:
    for row in csv.DictReader(file):
        site, quantity = {"sourceId": row["site"]}, float(row["quantity"])
        if row["source"] == "electricity":
            market = {
                f"marketBasedEmissionFactors{g}Emissions": None for g in ("CO2", "CH4", "N2O")
            }
            power.append(
                site | market | {"eGridSubregion": "rfcw", "electricityPurchased": quantity}
            )
        else:
            burned = {
                "fuelCombusted": "naturalGas",
                "quantityCombusted": quantity,
                "units": "therm",
            }
            fuel.append(site | burned)
# The constructors compute. Only the totals are printed, which favours it: ges prints every site.
results = (
    Electricity({"totalElectricityPurchased": power})._output,
    StationaryCombustion({"stationarySourceFuelConsumption": fuel})._output,
)
print(json.dumps([{k: v for k, v in each.items() if not isinstance(v, list)} for each in results]))
