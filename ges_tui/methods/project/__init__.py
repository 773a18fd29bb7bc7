"""Municipal projects, by the PCP and CANMET guides."""
