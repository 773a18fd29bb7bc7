"""The generic form, driven only by the declared questions."""
