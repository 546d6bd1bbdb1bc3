// The fields beside the picture: a block for each scale, and in it the curves read against it.

import { all, copyOf, counted, element, one } from "../dom.js";
import { EVERY, NAMES, isMain, mainCurves, reading, scalesFor } from "./marks.js";
import { LEFT_OUT, colourOf, letterOf } from "./overlay.js";

const option = (value, text = value) => element("option", { value }, text);

/** Show an object's values in the controls that name them, and let the controls change it. */
function bind(block, id, object) {
  for (const control of all("[data-key]", block)) {
    const property = control.type === "checkbox" ? "checked" : "value";
    control.id = `${id}-${control.dataset.key}`;
    control[property] = object[control.dataset.key];
    control.addEventListener("input", () => (object[control.dataset.key] = control[property]));
  }
}

/** Offer only the scales that the line can be read on. The one that it has is among them. */
function offerMeanings(chart, block, line) {
  const chooser = one("[data-meaning]", block);
  const indices = [...new Set([...(line.scale ? [line.scale] : []), ...scalesFor(chart, line)])].sort();
  const name = ({ quantity, unit }) => [NAMES[quantity], unit].filter(Boolean).join(", ");
  chooser.append(...indices.map((index) => option(index, name(chart.scales[index]))), option("", "Left out"));
  Object.assign(chooser, { id: `meaning-${line.id}`, value: line.scale ?? "", ariaLabel: `${block.ariaLabel} is` });
}

function lineBlock(chart, line, index) {
  const block = copyOf(one("#line-block"));
  block.dataset.curve = line.id;
  block.ariaLabel = one("b", block).textContent = `Line ${letterOf(index)}`;
  block.style.setProperty("--curve", LEFT_OUT);
  one(".hint", block).textContent = line.why && `As ${line.why}.`;
  offerMeanings(chart, block, line);
  return block;
}

/** The quantity, the unit and the two ticks of a scale. */
function fillRuler(tracer, block, scale, id, quantities) {
  const units = JSON.parse(one("#tracer").dataset.units);
  one("[data-key=quantity]", block).append(...quantities.map((name) => option(name, NAMES[name])));
  const spellings = new Set([...units[scale.quantity], scale.unit].filter(Boolean));
  one("[data-key=unit]", block).append(...[...spellings].map((unit) => option(unit)));
  one(".error", block).textContent = scale.problem;
  bind(block, `scale-${id}`, scale);
  all(".tick", block).forEach((row, number) => {
    const [tick, [input, button]] = [scale.ticks[number], all("button, input", row)];
    Object.assign(button, {
      id: `mark-tick-${id}-${number}`,
      textContent: tick.spot ? "Mark again" : "Mark",
    });
    button.dataset.tick = number;
    button.ariaPressed = tracer.wanted?.tick === tick;
    Object.assign(input, { id: `tick-${id}-${number}`, value: tick.value });
    input.addEventListener("input", () => (tick.value = input.value));
  });
}

/** The horizontal scale of a panel that stands beside the main one. */
function ownScaleBlock(tracer, scale, index) {
  const block = copyOf(one("#scale-block"));
  for (const part of all(".curves, .adding, [data-do=dropScale], [data-do=ownScale]", block)) part.remove();
  block.className = "own-scale";
  one("legend", block).textContent = `${NAMES[scale.quantity]} scale of this panel`;
  fillRuler(tracer, block, scale, `${index}-own`, [scale.quantity]);
  return block;
}

function scaleBlock(tracer, scale, index) {
  const { chart } = tracer;
  const block = copyOf(one("#scale-block"));
  const taken = chart.scales.filter((other) => other !== scale).map((other) => other.quantity);
  const offered =
    index > 1
      ? Object.keys(NAMES).filter((name) => name === scale.quantity || !taken.includes(name))
      : ["flow", "head", "pressure"];
  block.dataset.scale = index;
  block.classList.toggle("current", index === (tracer.wanted?.index ?? tracer.scale));
  one("legend", block).textContent = `${NAMES[scale.quantity]}, ${index ? "vertical" : "horizontal"} scale`;
  fillRuler(tracer, block, scale, index, offered);
  one("[data-do=dropScale]", block).hidden = index < 2;
  one(".adding", block).hidden = index === 0;
  Object.assign(one("[data-do=ownScale]", block), {
    id: `own-scale-${index}`,
    hidden: index < 2,
    textContent: scale.against ? "Use the main horizontal scale" : "Its panel has its own horizontal scale",
  });
  if (scale.against) one(".curves", block).before(ownScaleBlock(tracer, scale.against, index));
  for (const button of all(".adding button", block)) button.id = `${button.dataset.do}-${index}`;
  one("[data-do=trace]", block).ariaPressed =
    !tracer.wanted && tracer.mode === "trace" && index === tracer.scale;
  const own = chart.curves.filter((curve) => curve.scale === index);
  one(".curves", block).append(...own.map((curve) => curveBlock(tracer, curve)));
  return block;
}

function curveBlock(tracer, curve) {
  const { chart } = tracer;
  const block = copyOf(one("#curve-block"));
  const numberOf = (each) => chart.curves.indexOf(each) + 1;
  const title = (main) =>
    [`Curve ${numberOf(main)}`, main.model, main.impeller, main.speed].filter(Boolean).join(", ");
  const againstFlow = chart.scales[0].quantity === "flow";
  const mains = mainCurves(chart);
  const shown = {
    main: isMain(curve),
    rotodynamic: isMain(curve) && againstFlow,
    displacement: isMain(curve) && !againstFlow,
    other: !isMain(curve) && mains.length > 1,
    chosen: curve === tracer.selected,
  };
  block.dataset.curve = curve.id;
  block.ariaLabel = `Curve ${numberOf(curve)}`;
  block.style.setProperty("--curve", colourOf(numberOf(curve) - 1));
  for (const part of all("[data-for]", block)) part.hidden = !shown[part.dataset.for];
  one("[data-do=choose]", block).textContent = block.ariaLabel;
  const ends = curve.points.length ? [curve.points[0], curve.points.at(-1)] : [];
  one(".hint", block).textContent = ends.map((spot) => reading(chart, curve.scale, spot)).join(" to ");
  one("[data-key=of]", block).append(
    ...mains.map((main) => option(main.id, title(main))),
    option(EVERY, "Every curve"),
  );
  const sharing = mains.filter(({ id }) => curve.of.split(",").includes(String(id)));
  if (curve.of.includes(",") && sharing.length)
    one("[data-key=of]", block).append(option(curve.of, `Curves ${sharing.map(numberOf).join(", ")}`));
  const facts = Object.entries(isMain(curve) ? curve.facts : {}).map((fact) => fact.join(" ").replaceAll("_", " "));
  one(".facts", block).textContent = facts.length && shown.chosen ? `Also read: ${facts.join("; ")}.` : "";
  offerMeanings(chart, block, curve);
  bind(block, `curve-${curve.id}`, curve);
  for (const button of all("[data-do]", block)) button.id = `${button.dataset.do}-curve-${curve.id}`;
  for (const button of all("[data-mode]", block)) {
    button.id = `${button.dataset.mode}-curve-${curve.id}`;
    button.ariaPressed = tracer.mode === button.dataset.mode;
  }
  curve.efficiencies.forEach((printed, number) => {
    const input = element("input", {
      type: "text",
      inputMode: "decimal",
      id: `printed-${curve.id}-${number}`,
      value: printed.value,
    });
    input.addEventListener("input", () => (printed.value = input.value));
    const flow = reading(chart, curve.scale, printed.spot).split(", ")[0];
    one(".printed", block).append(element("label", {}, `% at ${flow}`, input));
  });
  return block;
}

/** Draw the panel afresh, leaving the keyboard where it was. */
export function drawPanel(tracer) {
  const [panel, fold, { lines, doubts = [] }] = [one("#tracer-scales"), one("#tracer-left-out"), tracer.chart];
  const { id, selectionStart, selectionEnd } = panel.parentElement.contains(document.activeElement)
    ? document.activeElement
    : {};
  panel.replaceChildren(...tracer.chart.scales.map((scale, index) => scaleBlock(tracer, scale, index)));
  fold.hidden = !lines.length;
  one("summary", fold).textContent = `${counted(lines.length, "line")} left out`;
  one("div", fold).replaceChildren(...lines.map((line, index) => lineBlock(tracer.chart, line, index)));
  one("#tracer-doubts").hidden = !doubts.length;
  one("#tracer-doubts").textContent = `The reader was in doubt: ${doubts.join("; ")}.`;
  const focused = id && document.getElementById(id);
  if (focused) focused.focus({ preventScroll: true });
  if (focused?.type === "text") focused.setSelectionRange(selectionStart, selectionEnd);

  const taken = tracer.chart.scales.map((scale) => scale.quantity);
  const free = Object.keys(NAMES).filter(
    (name) => !taken.includes(name) && !["flow", "head", "pressure"].includes(name),
  );
  const useful = free.filter((name) => name !== "air_flow" || taken[0] !== "flow");
  one("#tracer-more").replaceChildren(
    ...useful.map((name) => element("button", { type: "button", value: name }, `+ ${NAMES[name]}`)),
  );
}
