"""Results as documents: one model, drawn as text, HTML, PDF, Markdown or a workbook."""
