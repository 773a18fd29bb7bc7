"""python -m ges_tui"""

from ges_tui.cli.main import main

main()
