"""Questions and set-up that every kind of session shares."""
