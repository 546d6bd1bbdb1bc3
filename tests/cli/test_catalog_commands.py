import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image
from typer.testing import CliRunner

from selector.cli.catalog import app
from selector.errors import InputError

EXAMPLES = Path(__file__).parents[2] / "examples" / "import"
FAULTY = "model,type,flow [m3/h],head [m],npshr [m]\n<i>$Ü_$,inline,0,9,2\n,,5,7,-2\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    (tmp_path / "faulty.csv").write_text(FAULTY, encoding="utf-8")
    monkeypatch.chdir(tmp_path)


def run(line):
    return CliRunner().invoke(app, line.split(), catch_exceptions=False)


def test_check_passes_a_sound_catalog():
    result = run("check tidy.csv")
    assert (result.exit_code, result.stdout) == (
        0,
        "1 pump with 2 usable curves: 0 errors, 0 warnings.\n",
    )


def test_check_as_json():
    result = run("check faulty.csv --json")
    (finding,) = json.loads(result.stdout)["findings"]
    assert (result.exit_code, result.stdout.isascii()) == (1, True)
    assert (finding["model"], finding["severity"], finding["row"]) == ("<i>$Ü_$", "error", 3)


@pytest.mark.parametrize(
    ("name", "start"), [("a.html", b"<!doc"), ("a.svg", b"<?xml"), ("a.png", b"\x89PNG")]
)
def test_plots_take_names_as_plain_text(name, start):
    run(f"check faulty.csv --plot {name}")
    content = Path(name).read_bytes()
    assert content.startswith(start)
    assert name == "a.png" or b"<i>" not in content


def test_a_plot_keeps_its_text_as_text():
    run("check faulty.csv --plot a.svg")
    texts = set(ElementTree.parse("a.svg").getroot().itertext())
    assert {"<i>$Ü_$", "Head, m", "Flow, m3/h"} <= texts


@pytest.mark.parametrize(
    "rows",
    [
        "model,type,max_flow [m3/h],max_head [m]\nA,inline,1,10\nB,inline,90000,2",
        "model,type,flow [m3/h],head [m]\nA,inline,0,-9\n,,5,-7",
    ],
)
def test_a_catalog_without_curves_is_plotted(rows):
    Path("bare.csv").write_text(rows)
    run("check bare.csv --plot a.png")
    with Image.open("a.png") as picture:
        assert picture.convert("L").getextrema()[0] < 100


def test_import_says_how_it_read_and_writes_a_catalog():
    result = run("import printed-table.csv --type external_gear --out gear.csv")
    assert "'Pressure (bar)' read as pressure in bar" in result.stdout
    assert run("check gear.csv").stdout.startswith("2 pumps with 4 usable curves: 0 errors")


def test_import_proposes_flags_and_a_mapping():
    Path("bare.csv").write_text("Q,H\n0,9\n5,7")
    with pytest.raises(InputError) as refusal:
        run("import bare.csv --out out.csv")
    assert "--unit flow=UNIT --unit head=UNIT --type TYPE" in str(refusal.value)
    assert not Path("out.csv").exists()
    proposed = str(refusal.value).partition("--mapping mapping.yaml:\n")[2]
    Path("mapping.yaml").write_text(proposed)
    with pytest.raises(InputError, match="question mark"):
        run("import bare.csv --mapping mapping.yaml")
    for answer in ("m3/h", "m", "inline"):
        proposed = proposed.replace("?", answer, 1)
    Path("mapping.yaml").write_text(proposed)
    assert "1 pump with 1 usable curve" in run("import bare.csv --mapping mapping.yaml").stdout


def test_a_saved_mapping_gives_the_same_catalog():
    run("import digitized --mapping digitized.yaml --maker Other --save-mapping m.yaml --out a.csv")
    run("import digitized --mapping m.yaml --out b.csv")
    assert Path("a.csv").read_bytes() == Path("b.csv").read_bytes()
    assert b"Other,ES40,end_suction,2900,50,160" in Path("b.csv").read_bytes()


def test_import_replaces_nothing_unasked():
    with pytest.raises(InputError, match="is an input"):
        run("import tidy.csv --out tidy.csv --force")
    with pytest.raises(InputError, match="--force"):
        run("import tidy.csv --out faulty.csv")
    assert Path("faulty.csv").read_text(encoding="utf-8") == FAULTY
    run("import tidy.csv --out faulty.csv --force")
    assert b"ES 50" in Path("faulty.csv").read_bytes()
