"""From a model to a solution whose proof is verified."""
