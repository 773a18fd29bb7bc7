"""The panels that a BEGES adds to the wizard."""
