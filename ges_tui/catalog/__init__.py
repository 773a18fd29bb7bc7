"""Factor releases: loading, look-up and import of publishers' files."""
