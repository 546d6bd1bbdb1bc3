// What is marked on one chart, as plain data, and the tracing that it makes.

export const NAMES = {
  flow: "Flow",
  head: "Head",
  pressure: "Pressure",
  efficiency: "Efficiency",
  power: "Shaft power",
  input_power: "Input power",
  npshr: "NPSH required",
  air_flow: "Air flow",
};
export const EVERY = "every";
export const NAMING = ["model", "impeller", "speed", "stages", "viscosity"];
const OF_A_FAMILY = ["maker", "type", "frequency"];

/** A tick has `spot`, where it is marked, and `value`, as typed. `read` is the server's reading.
 * A vertical scale has `against` if its panel has a horizontal scale of its own. */
export const newScale = (quantity) => ({
  quantity,
  unit: quantity === "efficiency" ? "%" : "",
  logarithmic: false,
  ticks: [0, 1].map(() => ({ spot: null, value: "" })),
  read: null,
  marks: [],
  problem: "",
});

/** The first scale is the horizontal one, and the second that of the main curves. */
export const newChart = (page, turn = 0) => ({
  page,
  turn,
  scales: [newScale("flow"), newScale("head")],
  curves: [],
  lines: [], // that are left out
  naming: {}, // for the first curve that is added
  lastId: 0,
});

/** Every scale, with the index of the vertical one that it serves, and the start of its fields' ids. */
export const rulersOf = (chart) =>
  chart.scales.flatMap((scale, index) => [
    { scale, index, level: index === 0, id: `${index}` },
    ...(scale.against ? [{ scale: scale.against, index, level: true, id: `${index}-own` }] : []),
  ]);

/** The horizontal scale that goes with a vertical one. */
export const acrossOf = (chart, index) => chart.scales[index].against ?? chart.scales[0];

export const isMain = (curve) => curve.scale === 1;
export const mainCurves = (chart) => chart.curves.filter(isMain);
export const isBlank = (chart) => !chart.scales.some(({ ticks }) => ticks.some((tick) => tick.spot));

export function newCurve(chart, scale) {
  const curve = { id: ++chart.lastId, scale, clicks: [], points: [], efficiencies: [], of: "", facts: {} };
  for (const name of NAMING) curve[name] = "";
  return curve;
}

/** A new curve starts with what the chart's other pumps have in common. */
export function addCurve(chart, scale, model) {
  const [curve, mains] = [newCurve(chart, scale), mainCurves(chart)];
  const { model: title, speed = "", ...printed } = chart.naming;
  const before = mains.at(-1) ?? { model: title || model, speed, facts: printed };
  const isCommon = ([name, text]) => OF_A_FAMILY.includes(name) && mains.every(({ facts }) => facts[name] === text);
  const facts = Object.fromEntries(Object.entries(before.facts).filter(isCommon));
  chart.curves.push(Object.assign(curve, { model: before.model, speed: before.speed, facts }));
  return curve;
}

/** The scales on which a line has values that their quantity can take. */
export function scalesFor(chart, { points }) {
  const heights = points.map(([, y]) => y);
  const fits = ({ read, reach, quantity }) => {
    if (!read) return true;
    const [values, slack] = [heights.map((y) => valueAt(read, y)), (reach?.[1] - reach?.[0]) / 10];
    const top = Math.max(...values);
    if (reach && heights.some((y) => y < reach[0] - slack || y > reach[1] + slack)) return false;
    return top > 0 && Math.min(...values) > -top / 10 && (quantity !== "efficiency" || top < 100);
  };
  return [...chart.scales.keys()].filter((index) => index && (!heights.length || fits(chart.scales[index])));
}

/** The line that runs nearest to a click, if one is in reach. */
export function nearest(lines, [x, y], reach) {
  const miss = ({ points }) => {
    const next = points.findIndex(([at]) => at >= x);
    if (next < 1) return Infinity;
    const [[left, from], [right, to]] = points.slice(next - 1);
    return Math.abs((to - from) * (x - left) - (right - left) * (y - from)) / Math.hypot(right - left, to - from);
  };
  return lines.filter((line) => miss(line) < reach).sort((first, second) => miss(first) - miss(second))[0];
}

/** Read a curve, or a line that was left out, against a scale. Returns it as a curve. */
export function giveMeaning(chart, line, scale, model) {
  const known = chart.curves.includes(line);
  if (known) chart.curves.splice(chart.curves.indexOf(line), 1);
  else chart.lines.splice(chart.lines.indexOf(line), 1);
  // What was read of it as another quantity no longer holds.
  const curve = Object.assign(addCurve(chart, scale, model), { points: line.points, clicks: line.clicks ?? [] });
  chart.lastId -= 1;
  curve.id = line.id;
  chart.curves.sort((first, second) => first.id - second.id);
  return curve;
}

/** A line that the reader found stays in sight, so that it can be taken again. So do the curves of it alone. */
export function leaveOut(chart, curve) {
  const own = isMain(curve) && mainCurves(chart).length > 1;
  const gone = chart.curves.filter((each) => each === curve || (own && each.of === String(curve.id)));
  chart.curves = chart.curves.filter((each) => !gone.includes(each));
  for (const { id, points } of chart.replaces ? gone : [])
    if (points.length > 1) chart.lines.push({ id, points, why: "you removed it" });
}

export function removeScale(chart, index) {
  for (const curve of chart.curves.filter(({ scale }) => scale === index)) leaveOut(chart, curve);
  chart.scales.splice(index, 1);
  for (const curve of chart.curves) if (curve.scale > index) curve.scale -= 1;
}

/** A scale as the server takes it, or null while something is missing. */
export function scaleToSend({ quantity, unit, logarithmic, ticks, reach }, level) {
  if (!unit || ticks.some(({ spot, value }) => !spot || !value.trim())) return null;
  const placed = ticks.map(({ spot, value }) => ({ at: spot[level ? 0 : 1], value }));
  return { quantity, unit, logarithmic, ticks: placed, beside: ticks[0].spot[level ? 1 : 0], reach };
}

function valueAt({ ticks: [first, second], logarithmic }, place) {
  const share = (place - first.at) / (second.at - first.at);
  return logarithmic
    ? first.value * (second.value / first.value) ** share
    : first.value + share * (second.value - first.value);
}

/** "12.5 m³/h, 31.2 m" */
export function reading(chart, scale, spot) {
  const shown = [acrossOf(chart, scale), chart.scales[scale]].map(({ read }, axis) => {
    if (!read) return "";
    const pixel = Math.abs(valueAt(read, spot[axis] + 1) - valueAt(read, spot[axis]));
    const decimals = Math.min(Math.max(Math.ceil(-Math.log10(pixel)), 0), 6);
    const value = valueAt(read, spot[axis]);
    return `${Math.abs(value) < 1.5 * pixel ? 0 : Number(value.toFixed(decimals))} ${read.unit}`;
  });
  return shown.filter(Boolean).join(", ");
}

/** The main curves that a curve takes its names from; none while that is open. */
function owners(chart, curve) {
  const mains = mainCurves(chart);
  if (isMain(curve)) return [curve];
  if (mains.length === 1) return mains;
  if (curve.of !== EVERY) return mains.filter(({ id }) => curve.of.split(",").includes(String(id)));
  const pumps = mains.map((main) => ({ ...main, impeller: "" }));
  return [...new Map(pumps.map((pump) => [JSON.stringify(naming(pump)), pump])).values()];
}

/** A field's text. Those whose label names a unit take a bare figure. */
export function entered(name, text) {
  const unit = { speed: " rpm", frequency: " Hz" }[name];
  return text.trim() + (unit && /\d\s*$/.test(text) ? unit : "");
}

const naming = (curve) => ({
  ...Object.fromEntries(NAMING.map((name) => [name, entered(name, curve[name])])),
  facts: curve.facts,
});

/** What keeps the chart from being used, as a sentence; else nothing. */
export function lacking(chart) {
  const used = chart.scales.filter(
    (_, index) => index < 2 || chart.curves.some((curve) => curve.scale === index),
  );
  const open = used.flatMap((scale) => [scale, scale.against ?? scale]).find((scale) => !scale.read);
  if (open) return open.problem || `${NAMES[open.quantity]} needs two ticks, their values and a unit.`;
  if (!mainCurves(chart).length && (chart.curves.length || !chart.replaces))
    return `No curve of ${NAMES[chart.scales[1].quantity].toLowerCase()} is traced yet.`;
  for (const [index, curve] of chart.curves.entries()) {
    const name = `Curve ${index + 1}`;
    if (curve.points.length < 2) return `${name} needs at least two points.`;
    if (isMain(curve) && !curve.model.trim()) return `${name} needs the name of its model.`;
    if (!owners(chart, curve).length) return `${name}: say which curve it belongs to.`;
    const shares = (other) => owners(chart, other).some((owner) => owners(chart, curve).includes(owner));
    const quantityOf = ({ scale }) => chart.scales[scale].quantity;
    const twin = chart.curves.findIndex((other) => quantityOf(other) === quantityOf(curve) && shares(other));
    if (twin >= 0 && twin < index)
      return `Curves ${twin + 1} and ${index + 1} give the same quantity for the same pump; remove one.`;
    if (curve.efficiencies.some(({ value }) => !value.trim()))
      return `${name}: type each printed efficiency.`;
  }
  return "";
}

export function tracingOf(chart) {
  const [{ read: horizontal }, ...upright] = chart.scales.filter((scale) => scale.read);
  const vertical = upright.map(({ read, against }) => ({ ...read, against: against?.read }));
  const named = chart.curves.map((curve) =>
    owners(chart, curve).map((owner) => ({
      quantity: chart.scales[curve.scale].quantity,
      scale: upright.indexOf(chart.scales[curve.scale]),
      factor: curve.factor,
      least_flow: curve.leastFlow,
      ...naming(owner),
      points: curve.points,
      efficiencies: curve.efficiencies.map(({ spot, value }) => [...spot, value.replace("%", "").trim()]),
    })),
  );
  // Copies go last, so that the server counts the curves as the page does.
  const curves = [...named.map(([first]) => first), ...named.flatMap((copies) => copies.slice(1))];
  const { page, turn, view, replaces } = chart;
  const leftOut = chart.lines.map(({ points, why }) => ({ points, why }));
  return { page, turn, view, replaces, horizontal, vertical, curves, left_out: leftOut };
}
