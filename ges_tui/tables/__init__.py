"""Bytes to text and to rows of cells, whatever saved them."""
