"""Packages in the Kattis/ICPC problem package format: legacy, 2023-07-draft and 2025-09."""
