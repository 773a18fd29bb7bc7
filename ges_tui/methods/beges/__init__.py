"""The French regulatory inventory (bilan d’émissions de gaz à effet de serre), v4 and v5."""
