"""ADEME’s Base Carbone: its export turned into a release, and search among its factors."""
