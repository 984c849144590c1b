"""LP and MPS files: reading them, solving them, and checking the proof."""
