"""Bills as people have them, in tables and Green Button feeds, to readings."""
