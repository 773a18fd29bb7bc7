"""Sensitivity, provinces, action plans and comparisons, as sections."""
