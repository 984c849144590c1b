"""Turn source files into programs, and run them under limits."""
