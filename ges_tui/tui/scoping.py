"""Keep our styles and a host's apart.

Textual matches a CSS type selector by a class's bare name, so a host's own `Panel` or `FilePicker`
would share its rules with ours. In the running app, our names and selectors all start with "Ges".
"""

import re
from typing import Any

from textual.dom import DOMNode

_UNPREFIXED = re.compile(r"\b(?!Ges)(?=[A-Z])")


class Scoped(DOMNode):
    """A base of every ges widget. Its `DEFAULT_CSS` can name ges widgets only."""

    def __init_subclass__(cls, **settings: Any) -> None:
        cls.__name__ = _UNPREFIXED.sub("Ges", cls.__name__)
        if css := vars(cls).get("DEFAULT_CSS"):
            cls.DEFAULT_CSS = _UNPREFIXED.sub("Ges", css)
        super().__init_subclass__(**settings)
