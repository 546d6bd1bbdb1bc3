// Trace a picture: two ticks on each axis, then a click on each curve.

import { all, element, on, one } from "../dom.js";
import { ask } from "../server.js";
import { Board } from "./board.js";
import * as marks from "./marks.js";
import { isUntouched } from "./drafts.js";
import { drawPanel } from "./panel.js";
import { stepOf } from "./steps.js";

const GONE = 410;
const REACH = 9; // pixels of the screen by which a click may miss
const MOST_CLICKS = 8;
const MOST_UNDONE = 50;

export class Tracer {
  #history = [];
  #work = Promise.resolve();

  constructor(root) {
    this.root = root;
    this.board = new Board(one("#tracer-picture"), this);
    on(root, "click", "[data-do]", (button) =>
      this.#queue(() => this.#actions[button.dataset.do](this.#placeOf(button))),
    );
    on(root, "click", "[data-mode]", (button) => {
      this.mode = this.mode === button.dataset.mode ? "trace" : button.dataset.mode;
      this.#draw();
    });
    on(root, "click", "#tracer-more button", ({ value }) => this.#queue(() => this.#addScale(value)));
    on(root, "change", "[data-meaning]", (control) => {
      const [{ curve }, { value }] = [this.#placeOf(control), control];
      this.#queue(() => (value ? this.#take(curve, Number(value)) : this.#actions.dropCurve({ curve })));
    });
    on(root, "change", "#tracer-scales :is(select[data-key], [type=checkbox])", (control) => {
      const { scale, index } = this.#placeOf(control);
      if (control.dataset.key === "quantity") scale.unit = marks.newScale(scale.quantity).unit;
      this.#queue(() => this.#readScale(index));
    });
    on(root, "input", ".tick input", (input) => {
      const { index } = this.#placeOf(input);
      this.#queue(() => this.#readScale(index));
    });
    on(root, "input", ".printed input", () => this.board.draw());
    on(root, "change", "#tracer-page", ({ value }) => this.#queue(() => this.#startChart(Number(value))));
    on(root, "change", "#tracer-chart", ({ value }) => this.#queue(() => this.#show(this.charts[value])));
  }

  /** Resolves with the tracings of the charts, or with null if the user goes back. */
  open(source, charts, first) {
    Object.assign(this, { source, charts, chart: null });
    one("h3", this.root).textContent = source.name;
    one("#tracer-step").textContent = "Opening the picture…";
    this.root.classList.add("opening");
    this.#queue(() => this.#show(first));
    return new Promise((resolve) => (this.finish = resolve));
  }

  /** The tick that the next click marks, with its place. */
  get wanted() {
    for (const ruler of marks.rulersOf(this.chart)) {
      const number = ruler.scale.ticks.findIndex((tick) => !tick.spot);
      if (number >= 0) return { ...ruler, tick: ruler.scale.ticks[number], number };
    }
    return null;
  }

  #actions = {
    back: () => this.finish(null),
    done: () => this.#done(),
    closer: () => this.board.zoomBy(1.5),
    wider: () => this.board.zoomBy(1 / 1.5),
    another: () => this.#startChart(this.chart.page),
    turn: () => this.#show(Object.assign(this.chart, { turn: (this.chart.turn + 90) % 360 })),
    undo: async () => {
      if (!this.#history.length) return;
      Object.assign(this.chart, this.#history.pop());
      this.#select(this.chart.curves.find(({ id }) => id === this.selected?.id));
    },
    mark: async ({ scale, index, button }) => {
      this.#remember();
      scale.ticks[button.dataset.tick].spot = null;
      await this.#readScale(index);
      this.board.frame.focus();
    },
    dropScale: ({ index }) => {
      this.#remember();
      marks.removeScale(this.chart, index);
      this.#select(null, 1);
    },
    ownScale: ({ index }) => {
      this.#remember();
      const [{ quantity, unit }, scale] = [this.chart.scales[0], this.chart.scales[index]];
      scale.against = scale.against ? null : { ...marks.newScale(quantity), unit };
      this.#select(null, index);
    },
    trace: ({ index }) => this.#select(null, index),
    byHand: ({ index }) => {
      this.#remember();
      this.#select(marks.addCurve(this.chart, index, this.source.stem));
      this.mode = "point";
    },
    choose: ({ curve }) => this.#select(curve),
    dropCurve: ({ curve }) => {
      this.#remember();
      marks.leaveOut(this.chart, curve);
      this.#select(null);
      this.next = `trace-${this.scale}`;
    },
    dropPoint: () => this.touched && this.removed(this.touched),
  };

  clicked(spot, handle) {
    const reach = Math.min(Math.max(REACH * this.board.pixel, 2), 40);
    this.#queue(async () => {
      if (this.wanted) return this.#markTick(spot, reach);
      if (handle?.curve && this.mode === "trace") return this.#touch(handle);
      if (handle && !handle.curve) return;
      if (this.mode === "trace" || this.mode === "further") return this.#follow(spot, reach);
      this.#remember();
      const { points } = this.selected;
      if (this.mode === "printed") this.#markEfficiency(spot, reach);
      else if (!handle) points.splice(points.findLastIndex(([x]) => x < spot[0]) + 1, 0, spot);
    });
  }

  pointed(spot, curve) {
    if (this.chart)
      one("#tracer-reading").textContent = marks.reading(this.chart, curve?.scale ?? this.scale, spot);
  }

  grabbed(handle) {
    this.#remember();
    this.touched = handle.curve && handle;
  }

  moved({ curve, scale }) {
    this.#queue(() => (curve ? curve !== this.selected && this.#select(curve) : this.#readScale(scale)));
  }

  removed({ curve, spot }) {
    if (!curve) return;
    this.#remember();
    curve.points = curve.points.filter((point) => point !== spot);
    curve.efficiencies = curve.efficiencies.filter((printed) => printed.spot !== spot);
    this.touched = null;
    this.#draw();
  }

  /** Tasks run in the order of the clicks, each on what the one before has left. */
  #queue(task) {
    const working = (this.#work = this.#work.then(async () => {
      const notice = one("#tracer-problem");
      this.root.ariaBusy = "true";
      try {
        await task();
        notice.textContent = "";
      } catch (error) {
        notice.textContent = error.message;
      }
      if (this.chart) this.#draw();
      if (working === this.#work) this.root.ariaBusy = null;
    }));
  }

  #placeOf(button) {
    const index = Number(button.closest("[data-scale]")?.dataset.scale);
    const id = Number(button.closest("[data-curve]")?.dataset.curve);
    const scale = this.chart?.scales[index];
    return {
      button,
      index,
      scale: button.closest(".own-scale") ? scale.against : scale,
      curve: this.chart && [...this.chart.curves, ...this.chart.lines].find((curve) => curve.id === id),
    };
  }

  #remember() {
    this.#history = [...this.#history.slice(-MOST_UNDONE), structuredClone(this.chart)];
  }

  #select(curve, scale = curve?.scale ?? this.scale) {
    Object.assign(this, {
      selected: curve,
      mode: "trace",
      scale: Math.min(scale, this.chart.scales.length - 1),
    });
    if (this.touched?.curve !== curve) this.touched = null;
  }

  /** A line in another panel is read against that panel's scale. */
  #scaleFor(line) {
    const fitting = marks.scalesFor(this.chart, line);
    return fitting.includes(this.scale) ? this.scale : (fitting[0] ?? this.scale);
  }

  #take(line, scale) {
    this.#remember();
    this.#select(marks.giveMeaning(this.chart, line, scale, this.source.stem));
    this.seen = this.next = `meaning-${line.id}`;
  }

  #touch(handle) {
    this.#select(handle.curve);
    this.touched = handle;
    this.board.draw();
    this.board.focusOn(handle.spot);
  }

  async #show(chart) {
    this.picture = await this.source.picture(chart);
    this.chart = chart;
    await Promise.all(chart.scales.map((_, index) => this.#readScale(index)));
    this.#history = [];
    this.#select(null, 1);
    this.root.classList.remove("opening");
    this.board.show(this.picture);
  }

  #startChart(page) {
    if (marks.isBlank(this.chart) || isUntouched(this.chart)) this.charts.splice(this.charts.indexOf(this.chart), 1);
    this.charts.push(marks.newChart(page, this.chart.turn));
    return this.#show(this.charts.at(-1));
  }

  #addScale(quantity) {
    this.#remember();
    this.#select(null, this.chart.scales.push(marks.newScale(quantity)) - 1);
    this.next = `scale-${this.scale}-unit`;
  }

  async #look(route, body) {
    try {
      return await ask(`files/${route}`, { ...body, token: this.picture.token });
    } catch (error) {
      if (error.status !== GONE) throw error;
      this.picture = await this.source.picture(this.chart, { afresh: true });
      return ask(`files/${route}`, { ...body, token: this.picture.token });
    }
  }

  async #markTick(spot, reach) {
    const { tick, index, level, id, number } = this.wanted;
    const { at } = await this.#look("tick", { at: spot, reach, horizontal: level });
    this.#remember();
    tick.spot = level ? [at, spot[1]] : [spot[0], at];
    this.next = `tick-${id}-${number}`;
    await this.#readScale(index);
  }

  /** Along a contour, the figure is that of the curve that was clicked before. */
  #markEfficiency(spot, reach) {
    const curve = marks.nearest(marks.mainCurves(this.chart), spot, reach) ?? this.selected;
    const follows = curve !== this.selected && this.selected.efficiencies.includes(this.printed);
    this.printed = { spot, value: follows ? this.printed.value : "" };
    this.selected = curve;
    this.next = `printed-${curve.id}-${curve.efficiencies.push(this.printed) - 1}`;
  }

  async #readScale(index) {
    for (const ruler of marks.rulersOf(this.chart)) if (ruler.index === index) await this.#readRuler(ruler);
  }

  async #readRuler({ scale, level }) {
    const sent = marks.scaleToSend(scale, level);
    let answer = {};
    try {
      if (sent) answer = await ask("files/scale", sent);
    } catch (error) {
      answer = { problem: error.message };
    }
    Object.assign(scale, {
      read: answer.scale ?? null,
      marks: answer.marks ?? [],
      problem: answer.problem ?? "",
    });
  }

  async #follow(spot, reach) {
    const horizontal = marks.acrossOf(this.chart, this.scale).read;
    if (!horizontal) throw new Error(marks.lacking(this.chart));
    const known = this.mode === "further" ? this.selected : null;
    const found = !known && marks.nearest(this.chart.lines, spot, reach / 2);
    if (found) return this.#take(found, this.#scaleFor(found));
    // A curve that the reader found was never clicked, so it is followed from its middle.
    if (known?.points.length && !known.clicks.length) known.clicks = [known.points[known.points.length >> 1]];
    const clicks = [...(known?.clicks.slice(1 - MOST_CLICKS) ?? []), spot];
    one("#tracer-step").textContent = "Following the curve…";
    const { points } = await this.#look("follow", { clicks, horizontal, reach });
    if (!points.length)
      throw new Error(
        "No curve is found there. Click where it runs clear of other lines, or place its points by hand.",
      );
    this.#remember();
    this.#select(
      Object.assign(known ?? marks.addCurve(this.chart, this.#scaleFor({ points }), this.source.stem), { clicks, points }),
    );
    this.seen = `choose-curve-${this.selected.id}`;
  }

  async #done() {
    const started = this.charts.filter((chart) => !marks.isBlank(chart));
    const { name: file, scope } = this.source;
    const tracings = [];
    for (const chart of started.length ? started : [this.chart]) {
      if (isUntouched(chart) && chart.curves.length && !chart.withheld) continue; // it stays as it was read
      try {
        if (marks.lacking(chart)) throw new Error(marks.lacking(chart));
        const { fingerprint } = this.picture;
        tracings.push(await ask("files/tracing", { ...marks.tracingOf(chart), file, fingerprint, scope }));
      } catch (error) {
        if (chart !== this.chart) await this.#show(chart);
        throw error;
      }
    }
    this.finish(tracings);
  }

  #draw() {
    const { chart, charts, picture } = this;
    const options = (texts, first) =>
      texts.map((text, index) => element("option", { value: index + first }, text));
    const [page, chooser] = all("#tracer-page, #tracer-chart");
    if (page.length !== picture.pages)
      page.replaceChildren(
        ...options(
          Array.from({ length: picture.pages }, (_, index) => index + 1),
          1,
        ),
      );
    chooser.replaceChildren(
      ...options(
        charts.map((each, index) => `${index + 1}, on page ${each.page}`),
        0,
      ),
    );
    [page.value, chooser.value] = [chart.page, charts.indexOf(chart)];
    page.parentElement.hidden = picture.pages < 2;
    chooser.parentElement.hidden = charts.length < 2;
    one("[data-do=turn]", this.root).hidden = !marks.isBlank(chart);
    one("[data-do=another]", this.root).hidden = !chart.curves.length;
    one("[data-do=dropPoint]", this.root).hidden = !this.touched;
    one("[data-do=undo]", this.root).ariaDisabled = !this.#history.length;
    one("#tracer-slant").textContent = picture.slant ? `Straightened by ${Math.abs(picture.slant)}°.` : "";
    if (one("#tracer-step").textContent !== stepOf(this)) one("#tracer-step").textContent = stepOf(this);
    drawPanel(this);
    this.board.draw();
    const next = this.next && document.getElementById(this.next);
    if (next) next.focus();
    if (next?.type === "text") next.select();
    if (this.seen) document.getElementById(this.seen)?.closest(".curve").scrollIntoView({ block: "nearest" });
    this.next = this.seen = null;
  }
}
