// Draw over a maker's picture.

const COLOURS = ["#d40000", "#007a33", "#b000b0", "#b85400", "#0060c0", "#7a4a00", "#007878"];

export const colourOf = (index) => COLOURS[index % COLOURS.length];

export const LEFT_OUT = "#666";

/** Lines that are left out go by letters, as the curves go by numbers. */
export const letterOf = (index) => String.fromCharCode(65 + (index % 26)).repeat(Math.floor(index / 26) + 1);

export function shape(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Text with a white rim, so that it can be read on any line. `size` is in the picture's units. */
export const label = (text, [x, y], size, fill, anchor = "middle") =>
  shape(
    "text",
    { x, y, fill, class: "rimmed", "font-size": size, "stroke-width": size / 4, "text-anchor": anchor },
    text,
  );

/** The monotone cubic through points in order of x, which is what selection reads between them. */
export function pathThrough(points) {
  const widths = points.slice(1).map(([x], index) => Math.max(x - points[index][0], 1e-6));
  const chords = widths.map((width, index) => (points[index + 1][1] - points[index][1]) / width);
  const atEnd = (outer, inner) => {
    if (chords.length < 2) return chords[0];
    const [near, far] = [chords.at(outer), chords.at(inner)];
    const slope = near + ((near - far) * widths.at(outer)) / (widths.at(outer) + widths.at(inner));
    return slope * near <= 0 ? 0 : Math.sign(slope) * Math.min(Math.abs(slope), 3 * Math.abs(near));
  };
  const slopes = points.map((_, index) => {
    if (index === 0) return atEnd(0, 1);
    if (index === widths.length) return atEnd(-1, -2);
    const [left, right] = [chords[index - 1], chords[index]];
    const [one, other] = [2 * widths[index] + widths[index - 1], widths[index] + 2 * widths[index - 1]];
    return left * right > 0 ? (one + other) / (one / left + other / right) : 0;
  });
  const pieces = widths.map((width, index) => {
    const [[x, y], [nextX, nextY], third] = [points[index], points[index + 1], width / 3];
    return `C${x + third} ${y + slopes[index] * third} ${nextX - third} ${nextY - slopes[index + 1] * third} ${nextX} ${nextY}`;
  });
  return points.length ? `M${points[0].join(" ")}${pieces.join("")}` : "";
}
