"""Where the shipped data and the user's own files live."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
IN_CHECKOUT = not (PACKAGE / "data").is_dir()
SHIPPED = PACKAGE.parent if IN_CHECKOUT else PACKAGE / "data"
FACTORS = SHIPPED / "factors"
LOCALES = SHIPPED / "locales"
DEMO_DATA = SHIPPED / "demo_data"


def home() -> Path:
    """The folder of the store, the settings and imported factors. It may not exist yet."""
    if chosen := os.environ.get("GES_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("ges", appauthor=False)
