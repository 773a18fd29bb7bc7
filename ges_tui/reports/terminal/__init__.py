"""Tables and charts drawn with characters."""
