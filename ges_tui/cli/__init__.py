"""The `ges` command. `commands` lists the subcommands, and `declaring` says how to write one."""
