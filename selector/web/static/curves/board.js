// The picture being traced: zoom, clicks, and marks that move by pointer or keyboard.

import { one } from "../dom.js";
import { NAMES, reading, rulersOf } from "./marks.js";
import { LEFT_OUT, colourOf, label, letterOf, pathThrough, shape } from "./overlay.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const TICK = "#0060c0";
const MOST_ZOOM = 8;

export class Board {
  #handles = new Map();
  #zoom = 1;
  #cursor = null; // the keyboard's crosshair
  #dragged = null;

  /** `owner` has `chart`, `selected`, and hears `clicked`, `pointed`, `grabbed`, `moved` and `removed`. */
  constructor(frame, owner) {
    Object.assign(this, { frame, owner, svg: one("svg", frame) });
    this.image = shape("image");
    this.layer = shape("g");
    this.svg.append(this.image, this.layer);
    this.svg.addEventListener("pointerdown", (event) => this.#press(event));
    this.svg.addEventListener("pointermove", (event) => this.#drag(event));
    this.svg.addEventListener("click", (event) => this.#click(event));
    for (const type of ["pointerup", "pointercancel"]) this.svg.addEventListener(type, () => this.#release());
    frame.addEventListener("keydown", (event) => this.#key(event));
    new ResizeObserver(() => this.zoomBy(1)).observe(frame);
  }

  show(picture) {
    this.picture = picture;
    this.#cursor = null;
    this.svg.setAttribute("viewBox", `0 0 ${picture.width} ${picture.height}`);
    for (const name of ["width", "height"]) this.image.setAttribute(name, picture[name]);
    this.image.setAttribute("href", picture.image);
    // A chart that was read is shown whole, as it is first of all to be looked over.
    const { clientWidth, clientHeight } = this.frame;
    const whole = Math.min((clientHeight / picture.height) * (picture.width / clientWidth), 1);
    this.zoomBy((this.owner.chart.view && clientWidth ? Math.max(whole, 0.6) : 1) / this.#zoom);
    this.frame.scrollTo(0, 0);
  }

  /** At a zoom of 1 the picture is as wide as its frame. The middle of the view stays where it is. */
  zoomBy(factor) {
    const { frame, picture } = this;
    if (!picture || !frame.clientWidth) return;
    const zoom = Math.min(Math.max(this.#zoom * factor, 0.4), MOST_ZOOM);
    const grown = zoom / this.#zoom;
    const middle = [frame.scrollLeft + frame.clientWidth / 2, frame.scrollTop + frame.clientHeight / 2];
    this.#zoom = zoom;
    this.pixel = picture.width / (frame.clientWidth * zoom); // of the picture, to one of the screen
    this.svg.setAttribute("width", Math.floor(picture.width / this.pixel));
    this.svg.setAttribute("height", Math.floor(picture.height / this.pixel));
    frame.scrollTo(middle[0] * grown - frame.clientWidth / 2, middle[1] * grown - frame.clientHeight / 2);
    this.draw();
  }

  draw() {
    const { chart, selected } = this.owner;
    if (!this.pixel || !chart) return;
    const focused =
      this.layer.contains(document.activeElement) && this.#handles.get(document.activeElement.id);
    this.#handles.clear();
    this.layer.replaceChildren(
      ...chart.lines.flatMap((line, index) => this.#line(line, index)),
      ...rulersOf(chart).flatMap((ruler) => this.#scale(ruler)),
      ...chart.curves.flatMap((curve, index) => this.#curve(curve, index, curve === selected)),
      ...(this.#cursor ? [this.#cross(this.#cursor, 24, "#d40000")] : []),
    );
    if (focused) this.focusOn(focused.spot);
  }

  focusOn(spot) {
    const id = [...this.#handles].find(([, handle]) => handle.spot === spot)?.[0];
    (id ? this.svg.getElementById(id) : this.frame).focus({ preventScroll: true });
  }

  #cross([x, y], size, stroke) {
    const arm = size * this.pixel;
    return shape("path", {
      class: "thin",
      stroke,
      d: `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`,
    });
  }

  #scale({ scale, index, level }) {
    const { pixel } = this;
    const ticks = scale.ticks.filter((tick) => tick.spot);
    const beside = ticks[0]?.spot[level ? 1 : 0];
    // Of one vertical scale only, and towards the chart, so that the maker's own figures stay in view
    const inward = beside > this.picture.width / 2 ? -pixel : pixel;
    const marks = (index === 0 || index === this.owner.scale ? scale.marks : []).flatMap(([at, text]) => [
      shape("path", {
        class: "thin",
        stroke: TICK,
        d: level ? `M${at} ${beside}v${-9 * pixel}` : `M${beside} ${at}h${9 * inward}`,
      }),
      level
        ? label(text, [at, beside - 12 * pixel], 11 * pixel, TICK)
        : label(text, [beside + 12 * inward, at + 4 * pixel], 11 * pixel, TICK, inward > 0 ? "start" : "end"),
    ]);
    const handles = ticks.flatMap(({ spot, value }) => [
      this.#cross(spot, 13, TICK),
      this.#handle({ spot, scale: index }, TICK, `${NAMES[scale.quantity]} tick ${value}`),
    ]);
    return [...marks, ...handles];
  }

  #line({ points }, index) {
    const [x, y] = points[Math.floor(points.length / 2)];
    return [
      shape("path", { class: "traced left-out", stroke: LEFT_OUT, d: pathThrough(points) }),
      label(letterOf(index), [x + 10 * this.pixel, y - 8 * this.pixel], 13 * this.pixel, LEFT_OUT),
    ];
  }

  #curve(curve, index, selected) {
    const { pixel } = this;
    const colour = colourOf(index);
    const name = (spot) => `Curve ${index + 1}, point at ${reading(this.owner.chart, curve.scale, spot)}`;
    const [x, y] = curve.points[Math.floor(curve.points.length / 2)] ?? [-99, -99];
    return [
      shape("path", {
        class: selected ? "traced chosen" : "traced",
        stroke: colour,
        d: pathThrough(curve.points),
      }),
      label(String(index + 1), [x + 14 * pixel, y - 10 * pixel], 15 * pixel, colour),
      ...curve.points.map((spot) => this.#handle({ spot, curve }, colour, name(spot), selected)),
      ...curve.efficiencies.flatMap(({ spot, value }) => [
        this.#cross(spot, 9, colour),
        label(`${value} %`, [spot[0], spot[1] + 22 * pixel], 12 * pixel, colour),
        this.#handle({ spot, curve }, colour, `Curve ${index + 1}, printed efficiency ${value}`, selected),
      ]),
    ];
  }

  /** Only the chosen curve's points are tab stops. */
  #handle(handle, stroke, name, reachable = true) {
    const id = `mark-${this.#handles.size}`;
    const [cx, cy] = handle.spot;
    this.#handles.set(id, handle);
    const r = (reachable ? 6 : 4) * this.pixel;
    return shape("circle", {
      id,
      cx,
      cy,
      r,
      stroke,
      class: "handle",
      role: "button",
      tabindex: reachable ? 0 : -1,
      "aria-label": name,
    });
  }

  #spotOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    return this.#inside([x, y]);
  }

  #inside(spot) {
    const size = [this.picture.width, this.picture.height];
    return spot.map((place, axis) => Math.round(Math.min(Math.max(place, 0), size[axis]) * 100) / 100);
  }

  #press(event) {
    const handle = this.#handles.get(event.target.id);
    this.#dragged = handle && { handle, from: this.#spotOf(event), start: [...handle.spot], held: true };
    if (handle) this.svg.setPointerCapture(event.pointerId);
  }

  #drag(event) {
    if (!this.picture) return;
    const [dragged, spot] = [this.#dragged, this.#spotOf(event)];
    if (!dragged?.held) return this.owner.pointed(spot);
    const shift = spot.map((place, axis) => place - dragged.from[axis]);
    if (!dragged.moved && Math.hypot(...shift) < 2 * this.pixel) return;
    if (!dragged.moved) this.owner.grabbed(dragged.handle);
    dragged.moved = true;
    this.#move(dragged.handle, dragged.start, shift);
  }

  #release() {
    if (this.#dragged?.held && this.#dragged.moved) this.owner.moved(this.#dragged.handle);
    if (this.#dragged) this.#dragged.held = false;
  }

  /** A click on a mark chooses it, unless a tick is wanted: two axes often share their corner. */
  #click(event) {
    const dragged = this.#dragged;
    this.#dragged = null;
    if (!this.picture || dragged?.moved) return;
    this.#cursor = null;
    this.owner.clicked(this.#spotOf(event), dragged?.handle);
  }

  #move(handle, start, shift) {
    handle.spot.splice(0, 2, ...this.#inside(start.map((place, axis) => place + shift[axis])));
    handle.curve?.points.sort((first, second) => first[0] - second[0]);
    this.owner.pointed(handle.spot, handle.curve);
    this.draw();
  }

  #key(event) {
    const handle = this.#handles.get(event.target.id);
    const shift = ARROWS[event.key]?.map((step) => step * this.pixel * (event.shiftKey ? 10 : 1));
    if (shift && handle) {
      if (!event.repeat) this.owner.grabbed(handle);
      this.#move(handle, handle.spot, shift);
      this.owner.moved(handle);
    } else if (shift && this.picture) this.#steer(shift);
    else if (handle && ["Delete", "Backspace"].includes(event.key)) this.owner.removed(handle);
    else if (this.#cursor && !handle && event.key === "Enter") this.owner.clicked([...this.#cursor]);
    else return;
    event.preventDefault();
  }

  #steer(shift) {
    const { frame, pixel } = this;
    const half = [frame.clientWidth / 2, frame.clientHeight / 2];
    const from = this.#cursor ?? [(frame.scrollLeft + half[0]) * pixel, (frame.scrollTop + half[1]) * pixel];
    this.#cursor = this.#inside(from.map((place, axis) => place + shift[axis]));
    frame.scrollTo(...this.#cursor.map((place, axis) => place / pixel - half[axis]));
    this.owner.pointed(this.#cursor);
    this.draw();
  }
}
