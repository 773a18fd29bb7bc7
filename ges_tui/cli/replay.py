"""`ges replay`"""

from typing import Annotated

import typer

from ges_tui.cli.declaring import FILE, SESSION, argument, language_of, option
from ges_tui.cli.replaying import replay
from ges_tui.core.messages import M

DETAILS = M("A bad session is reported, the others still run, and the exit code is 2.")
EXAMPLES = (
    "ges replay town.toml --explain",
    "ges replay *.toml -o results.csv",
    "ges replay 3 --json --set data.measures.0.count=500",
)


def command(
    context: typer.Context,
    names: Annotated[
        list[str], argument(SESSION, M("A file, a stored id, or - for standard input."))
    ],
    as_json: Annotated[bool, option("--json", help=M("Write JSON, a line a session."))] = False,
    as_csv: Annotated[bool, option("--csv", help=M("Write CSV, a row a session."))] = False,
    explain: Annotated[
        bool, option("--explain", help=M("Add each equation and each factor."))
    ] = False,
    assignments: Annotated[
        list[str] | None,
        option(
            "--set",
            metavar=M("KEY=VALUE"),
            help=M("Change an answer, for this run only. It can be repeated."),
        ),
    ] = None,
    check: Annotated[
        bool, option("--check", help=M("Exit 1 if the result recorded in a session has moved."))
    ] = False,
    target: Annotated[
        str | None,
        option(
            "--output",
            "-o",
            metavar=FILE,
            help=M("A .csv, .json or .txt file. Without it, standard output."),
        ),
    ] = None,
) -> int:
    return replay(
        names,
        language_of(context),
        assignments or (),
        target,
        as_json=as_json,
        as_csv=as_csv,
        explain=explain,
        check=check,
    )
