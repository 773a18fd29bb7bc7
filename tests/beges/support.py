from tests.support import computed, session


def beges(*lines, limits=None, data=None, **tables):
    limits = {"year": 2024, **(limits or {})}
    if "start" in limits:
        del limits["year"]
    return session("beges", limits=limits, data={"lines": list(lines), **(data or {})}, **tables)


def line(source, quantity, poste=None, **more):
    return {"source": source, "quantity": quantity, **({"poste": poste} if poste else {}), **more}


def result(*lines, **tables):
    return computed(beges(*lines, **tables))


def by_poste(found, side="scenario"):
    return {code: each["total_t"] for code, each in found[side]["postes"].items()}


def verdict(found, code):
    return [each["passed"] for each in found["checks"] if each["code"] == code]


V4 = {"method": "v4"}
BOILER = line("co2", "100 t", "1.1")
