"""The workbook: inputs and factors, and live formulas from them to the result."""
