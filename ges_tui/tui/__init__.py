"""The Textual front end. Importing this package does not import Textual."""

import gc
import os

from ges_tui.i18n import Language

# A full garbage collection pauses the typing for up to 400 ms in a session of 20,000 bills.
RARE_COLLECTIONS = (50_000, 20, 100)


def run(session: str | None, language: Language) -> None:
    """Run the wizard on a session file or a stored id, or start at the home screen.

    Raises a Refusal, before taking over the terminal, if the session cannot be opened.
    """
    # Some terminals lose dead keys (^ then e) under Textual's keyboard mode. It is read on import.
    os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")
    from ges_tui.tui.app import GesApp

    gc.set_threshold(*RARE_COLLECTIONS)
    app = GesApp(language)
    if session is not None:
        app.first = app.library.open(session)
    app.run()
    if app.return_code:
        raise SystemExit(app.return_code)
