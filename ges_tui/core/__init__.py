"""Pure calculation: no screen, no database, no file and no current language."""
