import doctest
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_hold_and_links_lead_somewhere(page):
    text = page.read_text()
    for session in re.findall(r"```pycon\n(.*?)```", text, re.S):
        example = doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0)
        assert doctest.DocTestRunner().run(example).failed == 0
    targets = re.findall(r"\]\((?!https:)([^)#]+)", re.sub("`.*?`", "", text))
    assert [target for target in targets if not (page.parent / target).exists()] == []
