"""What a BEGES adds to the presentation of a result."""
