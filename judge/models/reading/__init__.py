"""From the text of an LP or MPS file to a model."""
