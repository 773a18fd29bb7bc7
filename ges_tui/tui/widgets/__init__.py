"""Small widgets that take wordings, never markup, and bring their own styles."""
