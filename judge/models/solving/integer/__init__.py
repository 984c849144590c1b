"""Models with integer variables: a search in floats, whose every step is verified in rationals."""
