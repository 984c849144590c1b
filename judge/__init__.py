"""The local judge behind the `lpjudge` command."""

__version__ = "0.1.0"
