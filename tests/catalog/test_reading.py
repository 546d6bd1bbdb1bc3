"""Expected values are each test's own input, converted by hand."""

import pickle
import random

import numpy as np
import pandas as pd
import pytest

from selector.catalog import Catalog, catalog_from_bytes
from selector.errors import InputError
from selector.importers.opening import read_catalog

CURVES = """model,type,speed [rpm],impeller [mm],flow [m3/h],head [m],npshr [m],price
07065,end_suction,2900,200,0,50,,
07065,end_suction,2900,200,20,40,,900
07065,end_suction,2900,160,0,30,,
07065,end_suction,2900,160,20,22,,
07065,end_suction,2900,160,10,,1.5,
07065,end_suction,2900,,10,,2,
07065,end_suction,1450,200,0,12,,
07065,end_suction,1450,200,10,10,,
"""


def test_a_candidate_is_a_model_at_one_speed(read):
    store, findings = read(CURVES)
    assert store.pumps["model"].tolist() == ["07065", "07065"]
    assert (store.pumps["speed"] * 60).tolist() == pytest.approx([1450, 2900])
    assert store.pumps["price"].tolist() == [900, 900]
    assert store.pumps["row"].tolist() == [8, 2]
    assert not findings


def test_a_blank_impeller_holds_for_those_without_their_own(read, points):
    store = read(CURVES)[0].take(np.array([1]))
    assert points(store, "npshr") == {("07065", 160): [(10, 1.5)], ("07065", 200): [(10, 2)]}


def test_row_order_does_not_matter(read):
    header, *lines = CURVES.splitlines()
    random.Random(1).shuffle(lines)
    first, second = read(CURVES)[0], read("\n".join([header, *lines, lines[0]]))[0]
    places = ["row", "position"]
    pd.testing.assert_frame_equal(*(each.pumps.drop(columns=places) for each in (first, second)))
    pd.testing.assert_frame_equal(first.curves, second.curves)
    for name, curves in first.series.items():
        np.testing.assert_array_equal(curves.points(), second.series[name].points())


def test_as_above(read, points):
    store, findings = read("""
        Price list;;;;;
        Fabricante;Modelo;Tipo;Rodete (mm);Caudal (m³/h);Altura (mca)
        Acme;A;End suction;200;0;50
        ;;;;10;46,5
        ;;;160;0;30
        ;;;;10;27
        ;B;;;0;20
        ;;;;10;15
        Prices without tax;;;;;""")
    assert points(store, "head") == {
        ("A", 160): [(0, 30), (10, 27)],
        ("A", 200): [(0, 50), (10, 46.5)],
        ("B", None): [(0, 20), (10, 15)],
    }
    assert store.pumps["maker"].tolist() == ["Acme", "Acme"]
    assert not findings


def test_pressure_and_head_convert_on_water(read, points):
    store, _ = read("""
        model,type,flow [m3/h],pressure [bar],head [m],viscosity [cP]
        C,inline,10,1,,
        G,lobe,10,,10,100""")
    assert points(store, "head")["C", None] == [(10, pytest.approx(1e5 / 998.2 / 9.80665))]
    assert points(store, "flow", 1, 3600)["G", None] == [(pytest.approx(998.2 * 98.0665), 10)]
    assert store.curves["viscosity"][1] == pytest.approx(1e-4)
    assert store.pumps["layout"].tolist() == ["rotodynamic_curves", "displacement_curves"]


def test_ratings(read):
    store, findings = read("""
        model,type,frequency [Hz],max_flow [L/h],turndown,max_viscosity,max_temperature,generic
        M,metering_diaphragm,50,36,10:1,500 cP,-10 to 50 °C,yes
        M,metering_diaphragm,60,72,,,,
        N,metering_diaphragm,50/60,36,1:100,200 cSt,,""")
    pumps = store.pumps
    assert pumps["max_flow"].tolist() == pytest.approx([1e-5, 2e-5, 1e-5])
    assert pumps["turndown"].tolist() == [10, 10, 100]
    assert pumps["max_dynamic_viscosity"][:2].tolist() == pytest.approx([0.5, 0.5])
    assert pumps["max_viscosity"][2] == pytest.approx(2e-4)
    assert pumps["max_temperature"][0] == pytest.approx(323.15)
    assert pumps["generic"].tolist() == [True, True, False]
    assert np.isnan(pumps["frequency"][2])
    assert not findings


def test_a_lone_npshr_belongs_to_the_pump(read):
    store, _ = read("model,type,flow [m3/h],head [m],npshr [m]\nA,inline,5,9,\nA,,,,2.5")
    assert store.pumps["npshr"][0] == 2.5
    assert not store.series["npshr"].present.any()


def test_unknown_columns_are_noted_and_limits_warned_of(catalog_rules):
    text = b"model,type,max_flow [m3/h],colour,Max inlet pressure,npsr [m]\nA,lobe,5,red,4 bar,3"
    catalog = catalog_from_bytes(text, "pumps.csv")
    assert len(catalog.notes) == 3
    pumps = catalog.store(catalog_rules).pumps
    warning = pumps["data_warning"][0]
    assert pumps["unread_limits"][0] == "column 'Max inlet pressure': 4 bar"
    assert "did you mean 'npshr'" in warning
    assert "colour" not in warning


def test_a_figure_above_the_header_is_not_passed_over_in_silence():
    catalog = catalog_from_bytes(b"Max temperature: 80 C\nmodel,type,max_flow [gpm]\nA,lobe,5", "a")
    assert "Max temperature: 80 C" in catalog.notes[0]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("model,type,flow [m3/h],head [m]\n", "has no pumps"),
        ("model,type,flow,head [m]\nA,inline,1,2", "'flow': has no unit"),
        ("model,flow [m3/h],head [m]\nA,1,2", "no 'type' column"),
        ("model,type,max_flow [m3/h]\nA,end_sucton,1", "row 2.*did you mean 'end_suction'"),
        ("model,type,max_flow [m3/h]\nA,lobe,1\nA,vane,1", "two types"),
        ("model,type,max_flow [m3/h]\n,lobe,1\nA,lobe,1", "row 2: has no model"),
        ("model,type,flow [m3/h],head [m]\nA,inline,1,5,20", "more cells than the header"),
        ("model,type,speed [Hz],max_flow [m3/h]\nA,inline,50,1", "a speed is in rpm"),
        ("model,type,Q [m3/h],Q [L/s],H [m]\nA,inline,10,10,5", "keep one"),
        ("model,type,q1,q2,h1,h2\nA,inline,0,9,9,5", "catalog import"),
    ],
)
def test_refusals(text, cause, read):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_folder_and_its_catalog_pickled(tmp_path, catalog_rules):
    (tmp_path / "curves.csv").write_text(CURVES)
    (tmp_path / "more.tsv").write_text("model\ttype\tmax_flow [gpm]\nL\tlobe\t5")
    (tmp_path / "~$curves.xlsx").write_text("Excel's lock")
    catalog = pickle.loads(pickle.dumps(read_catalog([tmp_path])))
    store = catalog.store(catalog_rules)
    assert store.pumps["model"].tolist() == ["07065", "07065", "L"]
    assert catalog.store(catalog_rules) is store
    assert len(Catalog.combine([catalog, catalog]).sources) == 2


@pytest.mark.parametrize("marks", [",.", ";,"])
@pytest.mark.parametrize("late_cell", ["30", "30 m", "inf"])
def test_a_large_file_reads_as_a_small_one(marks, late_cell, read):
    lines = ["Title", "model,type,flow [m3/h],head [m]"]
    for number in range(5_000):
        lines += [f"{number:05},inline,0,40.5", f"{number:05},inline,10.5,30"]
    lines += ["", "NA,inline,1,40", f"NA,inline,10,{late_cell}"]
    store, findings = read("\n".join(lines).translate(str.maketrans(",.", marks)))
    assert store.pumps["model"].iloc[[0, -1]].tolist() == ["00000", "NA"]
    assert store.series["head"].at(0.0)[0] == 40.5
    assert [f.row for f in findings] == ([len(lines)] if late_cell == "inf" else [])
