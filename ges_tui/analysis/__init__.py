"""From results to decisions: sensitivity, provinces, action plans and comparisons."""
