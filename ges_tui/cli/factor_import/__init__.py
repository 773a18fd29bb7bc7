"""`ges factors import`."""
