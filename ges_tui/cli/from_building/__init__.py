"""`ges from-building`."""
