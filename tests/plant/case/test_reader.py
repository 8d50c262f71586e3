import pytest

from surfcond import InputError, RangeWarning
from surfcond.plant.case.reader import load_case, read_case


@pytest.fixture
def read(tmp_path):
    def run(text, encoding="utf-8"):
        path = tmp_path / "case.toml"
        path.write_bytes(f"format = 1\n{text}".encode(encoding))
        return read_case(path)

    return run


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("duty.steam_flw = 1", "unknown key duty.steam_flw; did you mean steam_flow?"),
        ("[dutty]\nsteam_flow = 1", "did you mean duty?"),
        ("duty.water_temperature = 1", "did you mean steam_temperature or .*water_inlet"),
        ("condenser.tube_diameter = 1", "did you mean outer_diameter or inner_diameter"),
        ("condenser.inner_diamter = 1", r"did you mean inner_diameter\?"),
        ('condenser.passes = "two"', "expected a whole number, such as 2$"),
        ("condenser.passes = true", "write a whole number, such as 2$"),
        ('condenser.cleanliness = "good"', "expected a number, in digits$"),
        ('condenser.wall = "thin"', "expected a number in mm, or"),
        ("condenser.material = TP304\n", r"line 2.*\); put text.* in straight quotes"),
        ("condenser.material = 90-10 CuNi", r"\); put text.* in straight quotes"),
        ("condenser.material = [brass, cuni5]", r"\); put text.* in straight quotes"),
        ("duty.steam_flow = “630 t/h” # a=1,5", r"\); put text.* in straight quotes"),
        ("duty.pressure = 4,4 # kPa", r"\); write a number with a decimal point"),
        ("duty.pressure = 4\nduty.pressure = 5e0\n", r"Cannot overwrite.*\)$"),
        ("duty.passes = 2", r"belongs under \[condenser\]"),
        ("duty = 3", "must be a table"),
        ("[bundle]\narea = 1", r"\[\[bundle\]\]"),
        ('method = "hey"', "did you mean hei?"),
        ('duty.steam_flow = "5 m3/h"', "must convert to kg/s"),
        ('duty.steam_flow = "5 ton/h"', "ambiguous"),
        ('duty.steam_flow = "5,000 kg/h"', "decimal or a thousands separator"),
        ('duty.steam_flow = "5 kg/s**9**9**9"', "not a known unit"),
        ('duty.steam_flow = "much"', "expected a number"),
        ("duty.steam_flow = true", "finite number"),
        ("duty.steam_flow = nan", "finite number"),
        ("duty.steam_flow = []", "empty"),
        ('duty.pressure = "-0.851 kgf/cm2"', "not a positive absolute pressure"),
        ("duty.barometric_pressure = 745", "from 50 to 110 kPa"),
        ("duty.pressure = 4,4", "not valid TOML.*line 2"),
        ("a = " + "[" * 5000, "not valid TOML"),
        ("a." * 100000 + "b = 1", "line 2: a key or a number is longer than the limit of 80"),
        ('"," . ' * 30000 + "b = 1", "longer than the limit of 80"),
        ("[" + "a." * 100000 + "b]", "longer than the limit of 80"),
        ("duty.pressure = 0x" + "f" * 5000, "longer than the limit of 80"),
        ('title = "' + '\\"' * 100000, "not valid TOML"),
        ('"' + "k" * 100000 + '" = 1', "unknown key k{80}; choose from"),
        ("duty.pressure = [" + "4," * 501 + "]", "501 variants; the limit is 500"),
        ("curves.steam_flows = [" + "4," * 10001 + "]", "10001 values; the limit is 10000"),
        ("[[bundle]]\narea = 1\n" * 1001, "1001 bundles; the limit is 1000"),
        ("[[bundle]]\narea = 1\n[[bundle]]", "number 2 is empty"),
        ("[duty]\nmethod = 'hei'", "at the top of the file"),
        ("#" * 300000, "larger than the limit"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_case(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_encodings(read, encoding):
    assert read('title = "Блок 2"\r\n', encoding).get("title") == "Блок 2"


def test_a_code_page_is_a_guess_and_says_so(read):
    with pytest.warns(RangeWarning, match="read as CP1251"):
        assert read('title = "Блок 2"', "cp1251").get("title") == "Блок 2"


def test_long_text_is_not_taken_for_a_long_key(read):
    title = "a." * 300
    assert read(f"# {title} '\ntitle = '{title}'").get("title") == title
    assert read(f'title = """\n{title}\n"{title}"""').get("title") == f'{title}\n"{title}'


def test_a_non_breaking_space_is_a_space_outside_text(read):
    assert read('\xa0title\xa0=\u202f"a\xa0b"\xa0').get("title") == "a\xa0b"


def test_repeated_tables_are_listed_and_named(read):
    case = read("[[bundle]]\narea = 1\npasses = 2\n[[bundle]]\narea = 2")
    assert case.tables("bundle") == ["bundle.1", "bundle.2"]
    with pytest.raises(InputError, match=r"needs passes under \[\[bundle\]\] number 2"):
        case.need("bundle.2.passes")


@pytest.mark.parametrize(
    ("name", "edits", "message"),
    [
        ("two-sections", ("sections = 2", "sections = 1000"), "500000 sections or bundles"),
        ("hei", ("supports = 12", "supports = 200", "end_span", "#"), "limit of 100000 values"),
    ],
)
def test_a_form_is_bounded(name, edits, message, refused, saved):
    speeds = "water_speed = [" + "1.9," * 500 + "] #"
    assert message in refused("design", saved(name, *edits, "water_speed =", speeds))


def test_the_format_version(refused, saved):
    assert "it has 2" in refused("design", saved("one-section", "format = 1", "format = 2"))
    assert "it has no such line" in refused("design", saved("one-section", "format = 1", ""))


def test_variants(read):
    lists = "condenser.passes = [1, 2]\ncondenser.wall = [0.7, 1]\n"
    assert [case.get("condenser.wall") for case in read(lists).variants()] == [0.7, 1]
    assert len(read(lists + 'variants.combine = "all"').variants()) == 4
    with pytest.raises(InputError, match="equally long"):
        read(lists + "duty.pressure = [4, 5, 6]").variants()


def test_variants_with_labels_must_agree():
    pd = pytest.importorskip("pandas")
    steam, inlet = pd.Series({"May": 175, "July": 150}), pd.Series({"July": 25, "May": 15})
    with pytest.raises(InputError, match=r"labels of duty.steam_flow and duty.water_inlet differ"):
        load_case({"duty": {"steam_flow": steam, "water_inlet": inlet}})
    duty = {"steam_flow": steam, "water_inlet": inlet.reindex_like(steam)}
    case = load_case({"duty": duty, "curves": {"water_inlets": inlet}})
    assert case.values["duty.water_inlet"] == (15, 25)
