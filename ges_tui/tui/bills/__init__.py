"""Import a file: pick it, see what was understood, answer what it leaves open."""
