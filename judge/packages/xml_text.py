"""Read an XML manifest, within bounds."""

import codecs
import re
from pathlib import Path
from xml.etree import ElementTree

from judge.errors import BrokenProblem
from judge.files import MIB, read_text
from judge.packages.settings import Settings

MAX_XML_MIB = 4

_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")


def read_xml(path: Path) -> ElementTree.Element:
    if path.stat().st_size > MAX_XML_MIB * MIB:
        raise BrokenProblem(f"{path}: larger than the limit of {MAX_XML_MIB} MiB for XML")
    text = read_text(path, fallback=_declared_encoding(path))
    # Entities are the only way in which XML expands, or names other files.
    if found := re.search("<!ENTITY", text):
        line = text.count("\n", 0, found.start()) + 1
        raise BrokenProblem(f"{path}, line {line}: XML that defines an entity is not read")
    try:
        return ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        reason = str(error).rpartition(": line")[0]
        raise BrokenProblem(f"{path}, line {error.position[0]}: not valid XML: {reason}") from None


def settings_of(path: Path, element: ElementTree.Element, place: str) -> Settings:
    """Its attributes, and the texts of the elements in it. `place` names it in messages."""
    texts = {child.tag: (child.text or "").strip() for child in element}
    return Settings(path, texts | element.attrib, f"{place}/")


def _declared_encoding(path: Path) -> str | None:
    with path.open("rb") as file:
        declared = _DECLARED_ENCODING.match(file.read(200))
    try:
        name = codecs.lookup(declared[1].decode()).name if declared else None
    except LookupError:
        return None
    return name if name and re.match("cp|gb|iso|koi|big5|shift|euc", name) else None
