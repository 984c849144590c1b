"""Read output exactly and decide whether it is right. Nothing here imports a template."""
