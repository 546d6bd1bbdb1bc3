"""Run the two networks of text recognition: one finds lettering, and one spells it."""

import os
import re
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple

import cv2
import numpy as np
import onnxruntime

from selector.hydraulics.roots import Array
from selector.importers.pages.abandoning import stop_if_abandoned
from selector.importers.pages.pictures.libraries import FINDER, READER, model_file
from selector.importers.tolerances.pictures import Reading

# What the networks were built for, in pixels.
_FINDER_STEP = 32
_READER_HEIGHT, _READER_STEP, _READER_WIDEST = 48, 8, 2400
_ERRORS_ONLY = 3
_MOST_THREADS = 4


class Spelling(NamedTuple):
    """A line of text, with the place of each letter along its picture and how sure it is."""

    text: str
    places: Array
    sureness: Array

    @property
    def least_sure(self) -> float:
        own = [sure for c, sure in zip(self.text, self.sureness, strict=True) if c != " "]
        return float(min(own, default=0))


@cache
def _network(name: str) -> Any:
    options = onnxruntime.SessionOptions()
    options.log_severity_level = _ERRORS_ONLY
    asked = os.environ.get("OMP_NUM_THREADS", "")
    threads = int(asked) if asked.isdigit() else min(os.cpu_count() or 1, _MOST_THREADS)
    options.intra_op_num_threads = threads
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    onnxruntime.set_default_logger_severity(_ERRORS_ONLY)
    onnxruntime.disable_telemetry_events()
    return onnxruntime.InferenceSession(model_file(name), options, ["CPUExecutionProvider"])


@cache
def _alphabet() -> list[str]:
    letters = _network(READER).get_modelmeta().custom_metadata_map["character"]
    return ["", *letters.split("\n"), " "]


def _run(name: str, grey: Array) -> Array:
    stop_if_abandoned()
    network = _network(name)
    planes = np.repeat((grey.astype(np.float32) / 127.5 - 1)[None, None], 3, axis=1)
    options = onnxruntime.RunOptions()
    if name == FINDER:  # else a server keeps the memory of its largest page
        options.add_run_config_entry("memory.enable_memory_arena_shrinkage", "cpu:0")
    return np.asarray(network.run(None, {network.get_inputs()[0].name: planes}, options)[0][0])


def lettering_map(grey: Array) -> Array:
    """For each pixel, the chance that it is in the core of a line of text."""
    height, width = grey.shape
    margins = (0, -height % _FINDER_STEP), (0, -width % _FINDER_STEP)
    return np.asarray(_run(FINDER, np.pad(grey, margins, "edge"))[0, :height, :width])


def spelling_of(grey: Array, stretch: float = 1) -> Spelling:
    """Read a picture of one upright line of text."""
    spelling, mark = _spelling(grey, stretch)
    # The network has no room for the mark in a narrow 7,7 unless the picture is stretched.
    if mark > Reading.TRACE_OF_MARK and re.search(r"\d\d", spelling.text):
        wide = _spelling(grey, Reading.STRETCH)[0]
        if re.sub("[., ]", "", wide.text) == re.sub("[., ]", "", spelling.text):
            return wide
    return spelling


def _with_time_unit(chances: Array) -> Array:
    """In a coarse [m3/h] a blank is often likelier than the h, but a unit needs its letter."""
    best, alphabet = chances.argmax(axis=1), _alphabet()
    units = [alphabet.index(letter) for letter in "hsd"]
    for start, end in pairwise(np.flatnonzero(best).tolist()):
        if alphabet[best[start]] == "/" and alphabet[best[end]] in "])" and end > start + 1:
            own = chances[start + 1 : end, units]
            second, first = np.sort(own.max(axis=0))[-2:]
            if first > max(Reading.TRACE_OF_TIME, Reading.PLAINLY * second):
                step, unit = np.unravel_index(own.argmax(), own.shape)
                chances[start + 1 + step] = 0
                chances[start + 1 + step, units[unit]] = first / (first + second)
    return chances


def _spelling(grey: Array, stretch: float) -> tuple[Spelling, float]:
    """Also gives the greatest chance of a decimal mark that is not in the text."""
    steps = round(stretch * grey.shape[1] * _READER_HEIGHT / grey.shape[0] / _READER_STEP)
    width = int(np.clip(steps * _READER_STEP, 2 * _READER_STEP, _READER_WIDEST))
    chances = _run(READER, cv2.resize(grey, (width, _READER_HEIGHT), interpolation=cv2.INTER_CUBIC))
    chances = _with_time_unit(chances)
    best = chances.argmax(axis=1)
    # A letter may hold for several steps, and a blank step parts two that are the same.
    runs = np.split(np.arange(len(best)), np.flatnonzero(np.diff(best)) + 1)
    runs = [run for run in runs if best[run[0]]]
    spelling = Spelling(
        "".join(_alphabet()[best[run[0]]][:1] for run in runs),
        np.array([(run.mean() + 0.5) * grey.shape[1] / len(best) for run in runs]),
        np.array([chances[run, best[run[0]]].max() for run in runs]),
    )
    mark = chances[:, [_alphabet().index(each) for each in ".,"]].sum(axis=1).max()
    return spelling, 0 if re.search("[.,]", spelling.text) else float(mark)
