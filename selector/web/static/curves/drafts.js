// Turn what the reader found, or a saved tracing, into marks that can be changed.

import { one } from "../dom.js";
import { EVERY, NAMING, mainCurves, newChart, newCurve, newScale, rulersOf } from "./marks.js";

const same = (first, second) => JSON.stringify(first) === JSON.stringify(second);

/** A unit as its chooser spells it. */
export function spelled(quantity, unit) {
  const offered = JSON.parse(one("#tracer").dataset.units)[quantity] ?? [];
  const plain = (text) => text.normalize("NFKC").toLowerCase();
  return offered.find((each) => plain(each) === plain(unit)) ?? unit;
}

/** Older tracings do not say where their ticks were shown, so those go along the other axis's end. */
function scaleOf(ruler, upright, across) {
  const { quantity, logarithmic, reach, against } = ruler;
  const beside = ruler.beside ?? (upright ? Math.min : Math.max)(...across.ticks.map(({ at }) => at));
  const unit = spelled(quantity, ruler.unit);
  return Object.assign(newScale(quantity), {
    unit,
    logarithmic,
    reach,
    against: against && scaleOf(against, false, ruler),
    ticks: ruler.ticks.map(({ at, value }) => ({ spot: upright ? [beside, at] : [at, beside], value: String(value) })),
    read: unit ? ruler : null,
  });
}

/** All that the user can change of a chart. */
const marksOf = (chart) =>
  JSON.stringify([
    rulersOf(chart).map(({ scale }) => [scale.quantity, scale.unit, scale.logarithmic, scale.ticks]),
    chart.curves,
  ]);

export const isUntouched = (chart) => chart.asRead === marksOf(chart);

export function chartOf(traced) {
  const { horizontal, vertical, view, replaces, naming = {}, doubts, withheld } = structuredClone(traced);
  const chart = Object.assign(newChart(traced.page, traced.turn), { view, replaces, naming, doubts, withheld });
  chart.scales = [scaleOf(horizontal, false, vertical[0]), ...vertical.map((each) => scaleOf(each, true, horizontal))];
  const names = new Map(); // a line that holds for several pumps is listed once for each
  for (const given of structuredClone(traced.curves)) {
    const scale = 1 + (given.scale ?? vertical.findIndex(({ quantity }) => quantity === given.quantity));
    let curve = scale > 1 && chart.curves.find((each) => each.scale === scale && same(each.points, given.points));
    if (!curve) {
      curve = Object.assign(newCurve(chart, scale), {
        points: given.points,
        facts: given.facts,
        factor: given.factor,
        leastFlow: given.least_flow,
        efficiencies: given.efficiencies.map(([x, y, percent]) => ({ spot: [x, y], value: String(percent) })),
      });
      for (const name of NAMING) curve[name] = given[name];
      chart.curves.push(curve);
    }
    names.set(curve, [...(names.get(curve) ?? []), given]);
  }
  const isOf = (main) => (given) => NAMING.every((name) => given[name] === main[name]) && same(given.facts, main.facts);
  for (const curve of chart.curves.filter(({ scale }) => scale > 1)) {
    const owners = mainCurves(chart).filter((main) => names.get(curve).some(isOf(main)));
    curve.of = owners.map(({ id }) => id).join() || EVERY;
  }
  for (const curve of mainCurves(chart)) curve.speed = curve.speed.replace(/ rpm$/, "");
  chart.lines = structuredClone(traced.left_out).map((line) => ({ ...line, id: ++chart.lastId }));
  if (!traced.fingerprint) chart.asRead = marksOf(chart);
  return chart;
}
