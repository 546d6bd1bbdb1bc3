// What the tracer tells the user to do next.

import { NAMES, rulersOf } from "./marks.js";

const STEPS = {
  further: "Click the curve where the tracing stopped short or went astray.",
  point: "Click the picture to add a point to the curve.",
  printed: "Click any head curve where an efficiency is printed or a contour crosses it, and type the figure.",
};

export function stepOf({ wanted, chart, mode, scale, selected }) {
  const nameOf = ({ quantity }) => NAMES[quantity].replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
  const name = (index) => nameOf(chart.scales[index]);
  if (wanted) {
    const axis = `the ${nameOf(wanted.scale)} axis${wanted.level && wanted.index ? " of that panel" : ""}`;
    const far = wanted.scale.ticks.some((tick) => tick.spot);
    return `Click a numbered tick on ${axis}${far ? ", far from the other" : ""}, and type its value.`;
  }
  const open = rulersOf(chart).find(({ scale }) => !scale.read);
  if (open) return `Give the unit of ${nameOf(open.scale)}, and the values of its two ticks.`;
  if (mode !== "trace") return STEPS[mode];
  if (chart.replaces && chart.curves.length && !selected && scale === 1)
    return "This is what was read. Correct a tick or a name, or click a missed curve.";
  return chart.curves.some((curve) => curve.scale === scale)
    ? `Drag any point that is off its line. Then click another ${name(scale)} curve, add a scale, or finish.`
    : `Check that the blue figures match the chart's own. Then click the ${name(scale)} curve.`;
}
