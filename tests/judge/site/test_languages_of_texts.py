import re

import pytest
import yaml

from judge.locations import PACKAGE
from judge.site.wording import Words
from tests.support.folders import resavings, write

TRANSLATED = '\n[translations.zh]\ntitle = "求和"\n'


@pytest.fixture
def bilingual(sums):
    write(sums / "statement.md.j2", "At most {{ top }}.\n")
    write(sums / "editorial.md.j2", "Add them.\n")
    text = "{{ title }}不超过 {{ top }}\n个数\n之和。\n$x$\n\n## 样例解释\n\n显然。\n"
    write(sums / "Statement.ZH.md.j2", resavings(text)["utf-16"])
    write(sums / "problem.toml", (sums / "problem.toml").read_text() + TRANSLATED)
    return sums


@pytest.mark.parametrize("tag", ["zh", "ZH", "zh-CN", "zh_cn"])
def test_a_statement_and_the_words_around_it(lpjudge, bilingual, tag):
    outcome = lpjudge("show", bilingual, "--lang", tag)
    assert re.match(r"# 求和\n\n时间限制.*\n\n求和不超过 100\n", outcome.out)
    assert (outcome.out.index("## 样例 1") < outcome.out.index("显然"), outcome.err) == (True, "")


def test_what_is_missing_comes_in_english_with_a_note(lpjudge, bilingual):
    french = lpjudge("show", bilingual, "--lang", "fr")
    assert (french.out, "no such text in fr" in french.err) == (
        lpjudge("show", bilingual).out,
        True,
    )
    editorial = lpjudge("show", bilingual, "--lang", "zh", "--editorial")
    assert ("Add them." in editorial.out, "no such text in zh" in editorial.err) == (True, True)


def test_a_problem_may_have_no_english(lpjudge, bilingual):
    (bilingual / "statement.md.j2").unlink()
    assert lpjudge("show", bilingual).out.startswith("# 求和")


def test_the_site_follows_the_language(lpjudge, bilingual, tmp_path):
    lpjudge("render", bilingual, "-o", "site", "--lang", "zh", "--notebook", "dijkstra")
    page = (tmp_path / "site/problems/sums.html").read_text()
    assert '<html lang="zh">' in page
    assert "100\n个数之和。<math" in page
    assert '<summary>题解</summary>\n  <div lang="en"><p>Add them.' in page
    assert "<h1>队伍模板册</h1>" in (tmp_path / "site/notebook.html").read_text()


def test_each_phrase_of_the_site_is_translated():
    sources = [*PACKAGE.glob("site/*.py"), *PACKAGE.glob("site/layout/*.html")]
    texts = "".join(path.read_text() for path in sources)
    phrases = [phrase for _, phrase in re.findall(r"""say\(\s*(["'])(.*?)\1""", texts)]
    assert len(phrases) > 40
    assert [phrase for phrase in phrases if Words("zh")(phrase) == phrase] == []


def test_subtasks(lpjudge, bilingual):
    subtask = (
        'subtasks.all = "至多 {{ top }}"\n[[subtasks]]\nname = "all"\npoints = 9\ncases = ["*"]\n'
    )
    write(bilingual / "problem.toml", (bilingual / "problem.toml").read_text() + subtask)
    assert re.search(
        "## 子任务\n\n- `all`.9 分..至多 100", lpjudge("show", bilingual, "--lang", "zh").out
    )


def test_export_writes_every_language(lpjudge, bilingual, tmp_path):
    lpjudge("export", bilingual, "-o", "out")
    written = sorted(
        str(path.relative_to(tmp_path / "out")) for path in tmp_path.glob("out/s*/*.md")
    )
    assert written == [
        "solution/solution.en.md",
        "statement/problem.en.md",
        "statement/problem.zh.md",
    ]
    metadata = yaml.safe_load((tmp_path / "out/problem.yaml").read_text())
    assert metadata["name"] == {"en": "Sums", "zh": "求和"}


def test_mistakes(lpjudge, bilingual):
    assert "no language tag" in lpjudge("show", bilingual, "--lang", "../zh").err
    write(bilingual / "editorial.fr.md", "{{ nowhere }}")
    outcome = lpjudge("verify", bilingual)
    assert (outcome.status != 0, "editorial.fr.md, line 1" in outcome.out + outcome.err) == (
        True,
        True,
    )
    write(bilingual / "problem.toml", (bilingual / "problem.toml").read_text() + "titel = 1\n")
    assert "translations.zh.titel is no known key" in lpjudge("show", bilingual).err
