"""`ges diff`."""
