"""What `ges factors import` reads, and what it keeps in the user’s folder."""
