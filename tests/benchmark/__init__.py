"""Speed, measured side by side: python -m tests.benchmark. The method is in docs/speed.md."""
