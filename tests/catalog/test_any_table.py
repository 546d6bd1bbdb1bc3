"""Whatever a table holds, the outcome is a sound store or a refusal."""

import os

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from selector.catalog import catalog_from_bytes
from selector.errors import InputError
from selector.importers import ImportMapping, import_catalog

SEEDS = [
    "model;type;speed [rpm];stages;impeller [mm];flow [m3/h];head [m];efficiency [%];power [kW]\n"
    "A;inline;2900;1;200;0;50;0;4\n;;;;;20;46;60;4.3\n;;;;;40;38;70;6\n"
    "A;;2900;;160;0;30;;\nA;;;;;9;27;50;",
    "model;type;rpm;viscosity [cP];pressure [bar];flow [L/min];power [kW];"
    "max_flow [L/min];materials\n"
    "G;lobe;900;1;0;30;1;;PVC\nG;lobe;900;1;4;28;2;;\nG;lobe;900;1;8;25;3;;\nR;vane;900;;;;2;50;",
    "Model;kW;Q (m3/h);0;10;20\nA;4;H (m);50;46;38\n;;kW;2;3;4\nB;3;H (m);30;27;21",
    "model;q1;q2;q3;h1;h2;h3\nA;0;10;20;50;46;38\nB;0;10;20;30;27;21",
    "Speed: 2900 rpm\nHead 200mm;;60 %;\nX;Y;X;Y\n0;50;8;52\n10;46;9;40\n20;38;18;45",
    "model;quantity;flow;value;unit\nA;head;0;50;m\nA;head;10;46;m\nA;npsh;10;2;m",
]
CELLS = st.sampled_from(
    ["", "", "0", "-1", "7", "1,250", "1e15", "1e-15", "x", "-", '"', "3/4", "2 bar", "Q",
     "H (m)", "model", "type", "lobe", "200 mm", "rpm", "Model: Z", "max_pressure [bar]",
     "5;6", "\n", "60 %"]
)  # fmt: skip
EDITS = st.lists(st.tuples(st.integers(0, 5), st.integers(0, 8), CELLS), max_size=6)
MAPPING = ImportMapping(set={"type": "inline"}, units={"flow": "m3/h", "head": "m"})


def assert_sound(store):
    assert len(store.pumps)
    for curves in store.series.values():
        assert len(curves) == len(store.curves)
        owner, x, y = curves.points()
        assert (np.isfinite(x + y) & (x >= 0) & (y >= 0)).all()
        assert (np.diff(x)[np.diff(owner) == 0] > 0).all()
    curveless = ~store.pumps.index.isin(store.curves["pump"]) & (store.pumps["layout"] != "ratings")
    assert store.pumps["unusable"][curveless].all()
    assert (store.pumps["data_error"][store.pumps["unusable"]] != "").all()


@settings(
    max_examples=int(os.environ.get("TABLE_EXAMPLES", "120")), derandomize=True, deadline=None
)
@given(st.sampled_from(SEEDS), EDITS)
def test_a_store_or_a_refusal(catalog_rules, seed, edits):
    rows = [line.split(";") for line in seed.splitlines()]
    for row, column, cell in edits:
        cells = rows[row % len(rows)]
        cells[column % len(cells)] = cell
    content = "\n".join(map(";".join, rows)).encode()
    try:
        assert_sound(catalog_from_bytes(content, "t.csv").store(catalog_rules))
    except InputError as error:
        assert error.problems
    imported = import_catalog([(content, "t.csv")], catalog_rules, MAPPING)
    if imported.catalog is None:
        assert imported.problems
    else:
        assert_sound(imported.catalog.store(catalog_rules))
        assert imported.tidy()
