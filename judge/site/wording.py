"""The words that the judge itself puts around a problem's texts, in the reader's language."""

from functools import cache
from pathlib import Path

from judge.packages.translations import ENGLISH, nearest_tag
from judge.tables import read_toml

_TABLES = {path.stem: path for path in Path(__file__).with_name("words").glob("*.toml")}


class Words:
    """Call it with an English phrase. A language that has no table gets that phrase back."""

    def __init__(self, language: str) -> None:
        self.language = nearest_tag(language, _TABLES) or ENGLISH

    def __call__(self, phrase: str, *values: object) -> str:
        translated = _table(self.language).get(phrase, phrase)
        return translated.format(*values) if values else translated


@cache
def _table(language: str) -> dict[str, str]:
    return read_toml(_TABLES[language]) if language in _TABLES else {}
