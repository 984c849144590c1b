"""Flows, matchings and shortest paths: linear programs that have a faster method."""
