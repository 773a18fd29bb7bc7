"""The colours of the standalone app. Inside a host, the wizard takes the host's."""

from textual.theme import Theme

DARK = Theme(
    "ges-dark",
    primary="#3fb68b",
    secondary="#4f9dd9",
    accent="#e8b04b",
    success="#5fd38d",
    warning="#f0a63c",
    error="#ef6461",
    foreground="#e3eae7",
    background="#101816",
    surface="#17221f",
    panel="#1f2f2a",
    variables={"block-cursor-foreground": "#0b1210"},
)
LIGHT = Theme(
    "ges-light",
    primary="#13795b",
    secondary="#25689f",
    accent="#a8620a",
    success="#1c8a4c",
    warning="#c06a00",
    error="#c62f2f",
    foreground="#1b2622",
    background="#fafcfa",
    surface="#eef3f0",
    panel="#dde8e2",
    dark=False,
    variables={"block-cursor-foreground": "#ffffff", "foreground-muted": "#55635d"},
)
