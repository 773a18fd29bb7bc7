"""Building inventories from bills, by the Portfolio Manager method."""
