"""Short ways to make a session and to read what ges says of it."""

import json
from pathlib import Path

import pytest

from ges_tui import api

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"


def session(kind, **tables):
    return api.loads(json.dumps({"format": 1, "kind": kind, **tables}, default=str))


def project(*measures, region="CA-ON", year=2024, **tables):
    limits = {"region": region, "year": year, **tables.pop("limits", {})}
    return session("project", limits=limits, data={"measures": list(measures)}, **tables)


def computed(a_session):
    return api.as_json(api.compute(a_session))


def refused(a_session):
    """The English text of the refusal that computing it must raise."""
    with pytest.raises(api.Refusal) as caught:
        api.compute(a_session)
    return str(caught.value)


def codes(result):
    return {warning["code"] for warning in result["warnings"]}
