"""The home screen. It is painted before the store or any method is imported."""
