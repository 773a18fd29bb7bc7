"""The SQLite store. Only `patches`, `faults` and `entries` can be imported without SQLModel."""
