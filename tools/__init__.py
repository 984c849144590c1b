"""Scripts for those who work on lpjudge."""
