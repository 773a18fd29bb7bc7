"""Small Green Button feeds."""

from datetime import datetime

EASTERN = {
    "tzOffset": -18000,
    "dstOffset": 3600,
    "dstStartRule": "360E2000",
    "dstEndRule": "B40E2000",
}


def instant(text):
    return int(datetime.fromisoformat(text).timestamp())


def _tags(fields):
    return "".join(f"<e:{key}>{value}</e:{key}>" for key, value in fields.items())


def _entry(kind, content, **links):
    linked = "".join(f'<link rel="{rel}" href="{href}"/>' for rel, href in links.items())
    return f"<entry>{linked}<content><e:{kind}>{content}</e:{kind}></content></entry>\n"


def feed(*channels, clock=EASTERN):
    """A channel is the fields of its ReadingType, and its (start, duration, value) readings."""
    entries = [_entry("UsagePoint", "", self="UsagePoint/7")]
    entries += [_entry("LocalTimeParameters", _tags(clock))] if clock else []
    for number, (fields, readings) in enumerate(channels):
        meter = f"UsagePoint/7/MeterReading/{number}"
        block = "".join(
            "<e:IntervalReading><e:timePeriod>"
            f"{_tags({'duration': duration, 'start': start})}</e:timePeriod>"
            f"{_tags({'value': value})}</e:IntervalReading>"
            for start, duration, value in readings
        )
        entries += [
            _entry("IntervalBlock", block, up=f"{meter}/IntervalBlock"),
            _entry("MeterReading", "", self=meter, related=f"ReadingType/{number}"),
            _entry("ReadingType", _tags(fields), self=f"ReadingType/{number}"),
        ]
    spaces = 'xmlns="http://www.w3.org/2005/Atom" xmlns:e="http://naesb.org/espi"'
    return f'<?xml version="1.0"?>\n<feed {spaces}>\n{"".join(entries)}</feed>'
