"""What legacy_listings/CONCORDANCE.md says of our own files is true."""

import re
import subprocess

import pytest

from listings import LISTINGS, compiled
from support import PROGRAMS

PAGE = (LISTINGS / "CONCORDANCE.md").read_text(encoding="utf-8")
SECTIONS = {section.split()[0].strip(",").lower(): section for section in PAGE.split("\n## ")[1:]}
# A name, its line or lines as shown, the listing, and the lines as linked.
PLACE = re.compile(r"\[`([^`]+)` ([\d–]+)\]\((\w+)\.f#L(\d+)(?:-L(\d+))?\)")
ROUTINE = re.compile(r"\[`(\w+)`\]\((\.\./[^)]+)\)")
# Statements that neither read, compute, decide nor print, with continuation lines and comments.
SILENT = re.compile(
    r"C|.{5}\S|.{6}(PROGRAM|SUBROUTINE|DIMENSION|FORMAT|DO |GO TO|CONTINUE|STOP|RETURN|END)"
)


@pytest.mark.parametrize("name", [*PROGRAMS, "interp"])
def test_every_place_holds_its_name_and_every_statement_has_a_row(name):
    lines = (LISTINGS / f"{name}.f").read_text(encoding="utf-8").splitlines()
    cited = set()
    for word, shown, listing, first, last in PLACE.findall(SECTIONS[name]):
        assert (listing, shown) == (name, f"{first}–{last}" if last else first)
        for number in range(int(first), int(last or first) + 1):
            assert re.search(rf"\b{re.escape(word)}(?!\w)", lines[number - 1]), (word, number)
            cited.add(number)
    assert cited == {number for number, line in enumerate(lines, 1) if not SILENT.match(line)}


@pytest.mark.parametrize("name", [*PROGRAMS, "interp"])
def test_every_row_names_a_routine_that_exists_and_judges_its_reading(name):
    rows = [line.split("|")[1:-1] for line in SECTIONS[name].splitlines() if line.startswith("|")]
    for *_, routines, reading in rows[2:]:
        assert re.match(" (certain|inferred|emended)", reading)
        assert ROUTINE.search(routines), routines
        for routine, path in ROUTINE.findall(routines):
            source = (LISTINGS / path).read_text(encoding="utf-8")
            defined = rf"(function|subroutine|def) {routine}\(|(^|parameter.* ){routine} ="
            assert re.search(defined, source, re.MULTILINE), (routine, path)


@pytest.mark.parametrize("page", ["CONCORDANCE.md", "README.md"])
def test_links_lead_to_their_headings(page):
    text = (LISTINGS / page).read_text(encoding="utf-8")
    for path, anchor in re.findall(r"\]\(([^)#]*\.md|)#?([^)]*)\)", text):
        if path or not re.search(r"\.(f|f90|py)\b", anchor):
            target = (LISTINGS / (path or page)).read_text(encoding="utf-8")
            headings = re.findall("^#+ (.*)", target.lower(), re.MULTILINE)
            slugs = {re.sub(r"[^\w -]", "", heading).replace(" ", "-") for heading in headings}
            assert not anchor or anchor in slugs, (path, anchor)


def printed_by(program, folder, *edits):
    deck = (LISTINGS / f"{program}.deck").read_bytes()
    return subprocess.check_output([compiled(program, folder, *edits)], input=deck).decode()


def test_the_other_readings_print_what_the_page_says(tmp_path):
    from_lower = printed_by("conb2", tmp_path, "DKUD=10.5", "DKUD=10.3").splitlines()[-1]
    assert f"```text\n{from_lower}\n```" in PAGE
    without_dtw2 = printed_by("conb2", tmp_path, "      TW=TW+", "      DT=DT*(2-N)\n      TW=TW+")
    assert f"takes zero: `{without_dtw2.splitlines()[-1]}`" in PAGE
    messages = printed_by("pkdt2", tmp_path, "GT.45.", "GT.43.").count("T1B2>")
    assert f"in {messages} of the 280 rows" in PAGE


def test_the_other_reading_of_pkdts_jump_prints_what_the_page_says(tmp_path):
    """A jump to 28 passes over FT wherever X is limited, which is above 26.7 °C."""
    skipping = (
        "      FT=1.-B*",
        "      IF(TW.LT.27.) FT=1.-B*",
        "TW.GT.35..AND.",
        "TW.GT.99..AND.",
    )
    ours, other = (printed_by("pkdt", tmp_path, *edits).splitlines() for edits in ((), skipping))
    changed = [(a.split(), b.split()) for a, b in zip(ours, other, strict=True) if a != b]
    assert f"the {len(changed)} rows from 30 °C up" in PAGE
    before, after = (float(row[-1]) for row in changed[6])
    assert f"DT would be {after:.2f} and not {before:.2f}" in PAGE
