"""Packages of Hydro."""
