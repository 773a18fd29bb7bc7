"""A number with its unit."""

from dataclasses import dataclass

TONNES = "t CO2e"


@dataclass(frozen=True, slots=True)
class Quantity:
    """`unit` is a symbol of `units`. A percentage is held as a fraction: 30 % is (0.3, "%")."""

    value: float
    unit: str = ""
    decimals: int | None = None


def tonnes(value: float, decimals: int = 2) -> Quantity:
    return Quantity(value, TONNES, decimals)


def percent(fraction: float, decimals: int | None = 1) -> Quantity:
    return Quantity(fraction, "%", decimals)
