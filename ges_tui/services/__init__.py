"""What the front ends share: stored sessions, drafts, settings, examples and exports."""
