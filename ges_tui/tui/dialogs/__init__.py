"""Dialogs. Each has the language key, and Esc dismisses it with None."""
