"""Every subcommand. Its module is imported only when it runs."""

from typing import NamedTuple

from ges_tui.core.messages import M, Wording


class Listed(NamedTuple):
    summary: Wording
    module: str | None  # None for a name that only holds other commands


COMMANDS = {
    "": Listed(M("Count greenhouse-gas reductions, in French or English."), "root"),
    "open": Listed(M("Open a session in the wizard."), "open"),
    "demo": Listed(M("List, open or copy the worked examples."), "demo"),
    "replay": Listed(M("Compute sessions again."), "replay"),
    "report": Listed(M("Write a report or an action plan."), "report"),
    "diff": Listed(M("Say why two results differ."), "diff.command"),
    "import": Listed(M("Read bills into a session."), "bills.command"),
    "from-building": Listed(M("Start a project from a building’s bills."), "from_building"),
    "sessions": Listed(M("List the stored sessions."), "sessions"),
    "history": Listed(M("List the revisions of a stored session."), "history"),
    "export": Listed(M("Write a session as a file that replays anywhere."), "export"),
    "factors": Listed(M("List, search or import emission factors."), None),
    "factors list": Listed(M("List the factor releases."), "factor_list"),
    "factors show": Listed(M("Show factors, with their citations."), "factor_show"),
    "factors import": Listed(M("Import a table of factors."), "factor_import"),
    "schema": Listed(M("Describe the keys of a session file."), "schema"),
}


def under(name: str) -> dict[str, Listed]:
    """The commands one level below `name`, by their last word."""
    return {
        key.rpartition(" ")[2]: listed
        for key, listed in COMMANDS.items()
        if key and key.rpartition(" ")[0] == name
    }
