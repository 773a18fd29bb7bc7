"""Short ways to make an inventory."""

from tests.support import computed, session

# Portfolio Manager's thermal table: million Btu in a kilowatt-hour.
MMBTU_PER_KWH = 3.412e-3


def line(quantity, source="electricity", **keys):
    return {"source": source, "quantity": quantity, **keys}


def bill(kwh, start, end, **keys):
    return line(f"{kwh} kWh", start=start, end=end, **keys)


def inventory(*lines, region="CA-ON", year=2023, release=None, **tables):
    limits = {"region": region, "year": year, **tables.pop("limits", {})}
    data = {"lines": list(lines), **tables.pop("data", {})}
    factors = {"set": release, **tables.pop("factors", {})}
    return session("buildings", limits=limits, data=data, factors=factors, **tables)


def result(*lines, **settings):
    return computed(inventory(*lines, **settings))


def used(a_result, source="electricity", side="scenario"):
    return a_result[side]["sources"][source]["quantity"]


def said(a_result, code):
    return [each["message"] for each in a_result["warnings"] if each["code"] == code]


def own(value):
    return {"value": value, "source": "Supplier’s letter"}


def table(folder, *rows, name="bills.csv", header="site,source,start,end,quantity,unit"):
    path = folder / name
    path.write_text("\n".join([header, *rows]) + "\n", encoding="utf-8")
    return str(path)
