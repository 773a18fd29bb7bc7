"""The dialogue, and its hosts: a plain terminal, oterm and llm."""
