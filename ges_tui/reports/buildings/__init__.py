"""What a building inventory adds to screens and reports."""
