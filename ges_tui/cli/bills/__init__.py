"""ges import."""
