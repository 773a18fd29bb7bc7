"""What a building inventory adds to the wizard."""
