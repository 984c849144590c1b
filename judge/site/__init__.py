"""Turn statements, editorials and templates into Markdown, or into a static site."""
