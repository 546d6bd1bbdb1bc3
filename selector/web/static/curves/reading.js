// One file, set of tables or grid of points on its way in: what was read, and the user's corrections.

import { all, copyOf, element, fill, on, one, save, tie } from "../dom.js";
import { Newest, ask, encoded, send } from "../server.js";
import { Grid } from "./grid.js";
import { entered } from "./marks.js";
import { colourOf, label, shape } from "./overlay.js";

const PASTED = "Pasted table.txt";
const SCREENSHOT = "image.png"; // as browsers name one that is pasted

let lastId = 0;

export class Reading {
  #requests = new Newest();
  #pictures = new Map();
  #latest = Promise.resolve();
  #answer = {};
  #traced = { charts: [], tracings: [] };
  id = `reading-${++lastId}`;
  tidy = null;
  need = "reading…";

  /** With no files, the points are typed. `owner` hears `changed`, `removed`, `add` and `trace`. */
  constructor(holder, files, owner) {
    Object.assign(this, { files, owner, form: copyOf(one("#catalog-reading")) });
    this.title = files.length
      ? files[0].name + (files.length > 1 ? ` and ${files.length - 1} more` : "")
      : "Typed points";
    this.stem = this.title.replace(/\.\w+$/, "");
    this.nameless = !files.length || [PASTED, SCREENSHOT].includes(this.title);
    one("h3", this.form).textContent = this.title;
    all("[data-prompt]", this.form).forEach(tie);
    holder.append(this.form);
    this.form.addEventListener("submit", (event) => event.preventDefault());
    on(this.form, "change", ".points select", () => this.#forget("[data-answer=units]"));
    this.form.addEventListener("change", ({ target }) => "column" in target.dataset || this.read());
    this.form.addEventListener("toggle", () => this.#showProofs(), true);
    on(this.form, "click", "[data-do]", (button) =>
      this.#attempt(() => this.#actions[button.dataset.do](button)),
    );
  }

  /** The catalog's name in the project. Makers call many a sheet "datasheet.pdf", so its pump is named too. */
  get name() {
    const { model, sheet, enquiry_maker: maker } = this.#answer;
    if (maker) return `${maker} (${this.title})`; // every maker returns the enquiry under the same name
    if (this.nameless) return model || `${this.stem}, ${new Date().toLocaleString()}`;
    return sheet && model && !this.title.includes(model)
      ? `${model} (${this.title})`
      : this.title.replace(/\.csv$/i, "");
  }

  /** A picture that is dropped alone goes straight to tracing. */
  async start({ alone }) {
    if (!this.files.length) this.#openGrid();
    await this.read();
    if (this.#answer.enquiries && this.files.length > 1) {
      // Each is one maker's offer, so they are not read together.
      this.remove();
      return this.files.forEach((file) => this.owner.add([file]));
    }
    if (alone && this.#answer.picture && one("#tracer").hidden) this.#attempt(() => this.#actions.trace());
  }

  reveal() {
    this.form.scrollIntoView({ block: "start" });
    const next =
      one(".asked :is(input, select), [data-do=trace].primary", this.form) ?? one(".points input", this.form);
    (next ?? one("h3", this.form)).focus();
  }

  remove() {
    this.#requests.cancel();
    this.form.remove();
    this.owner.removed(this);
  }

  read() {
    return (this.#latest = this.#read());
  }

  async settled() {
    for (let waited; waited !== this.#latest;) await (waited = this.#latest);
  }

  #actions = {
    remove: () => this.remove(),
    again: () => this.read(),
    trace: async () => {
      const source = {
        name: this.title,
        stem: this.#fact("model").value || (this.nameless ? "" : this.stem),
        picture: (...which) => this.#picture("picture", ...which),
      };
      const traced = await this.owner.trace(source, this.#traced.charts, this.#answer.page);
      if (traced) {
        this.#traced = traced;
        this.#forget("[data-answer=units]");
        await this.read();
      }
      this.reveal();
    },
    untrace: () => {
      this.#traced = { charts: [], tracings: [] };
      return this.read();
    },
    edit: () => {
      // The answers so far are in the table already.
      this.#openGrid(this.#answer.table);
      this.#forget("[data-answer]");
      this.#traced = { charts: [], tracings: [] };
      one(".points input", this.form).focus();
      return this.read();
    },
    // Without the mark in front, Excel garbles accents.
    tidy: () => save(new Blob(["\ufeff", this.tidy]), `${this.stem}-tidy`, "csv"),
    mapping: async () =>
      save(await (await send("files/mapping", this.#answers())).blob(), `${this.stem}-mapping`, "yaml"),
  };

  async #attempt(task) {
    try {
      await task();
    } catch (error) {
      this.#say("bad", error.message);
    }
  }

  #part = (name) => one(`[data-part=${name}]`, this.form);
  #fact = (name) => one(`[data-fact=${name}] [data-answer]`, this.form);

  /** Drop answers that would overrule what the user has said since. */
  #forget(selector) {
    for (const control of all(selector, this.form)) control.value = "";
  }

  #say(kind, text) {
    one(".own-notice", this.form)?.remove();
    this.#part("status").prepend(
      element("p", { className: `notice ${kind} own-notice`, role: kind === "bad" ? "alert" : null }, text),
    );
  }

  #openGrid(table) {
    this.grid = new Grid(one("[data-points]", this.form), table, {
      onChange: () => this.read(),
      onTable: (text) => {
        if (!this.grid.rows.flat().some(Boolean)) this.remove();
        this.owner.add([new File([text], PASTED)]);
      },
    });
  }

  /** The answers as an import mapping. */
  #answers() {
    const answers = { pictures: this.#traced.tracings };
    const put = ([key, ...rest], text, within = answers) => {
      if (rest.length) put(rest, text, (within[key] ??= Object.create(null)));
      else within[key] = text;
    };
    for (const { dataset, value } of all("[data-answer]", this.form)) {
      const keys = [dataset.answer, dataset.name, dataset.field].filter(Boolean);
      if (value.trim()) put(keys, entered(keys.at(-1), value));
    }
    const [heading, field, unit] = all("[data-column]", this.form).map((input) => input.value.trim());
    if (heading) put(["columns", heading], unit && field !== "skip" ? `${field} [${unit}]` : field);
    return answers;
  }

  async #read() {
    const lacking = this.grid?.lacking;
    this.#become(null, lacking || "reading…", !lacking);
    if (lacking) {
      this.#requests.cancel();
      for (const part of all("[data-part=status] > .notice, [data-part=preview] > *", this.form))
        part.remove();
      return this.#say("ask", `To see the curve, ${lacking}.`);
    }
    try {
      const answer = await this.#requests.run(async (signal) => {
        const files = this.grid
          ? encoded([new File([this.grid.text], `${this.stem}.csv`)])
          : (this.sent ??= encoded(this.files));
        const sent = {
          files: await files,
          answers: this.#answers(),
          id: this.id,
          grid: Boolean(this.grid),
          nameless: this.nameless,
        };
        const read = await ask("files/read", sent, signal);
        if (read.picture) await this.#picture("picture", 1); // refuses one that is damaged
        return read;
      });
      this.#show(answer);
      this.#become(answer.tidy, answer.need);
    } catch (error) {
      if (error.name === "AbortError") return;
      all("[data-part=status] > .notice", this.form).forEach((notice) => notice.remove());
      one("[data-facts]", this.form).hidden = !this.#answer.facts && !this.grid;
      this.#say("bad", error.message);
      this.#become(null, "cannot be read");
    }
  }

  #become(tidy, need, busy = false) {
    Object.assign(this, { tidy, need });
    one(".working", this.form).hidden = !busy;
    this.owner.changed();
  }

  #show(answer) {
    // By now the user may be typing in the next field.
    const focused = this.form.contains(document.activeElement) ? document.activeElement : null;
    const { id, value } = focused ?? {};
    const typing = focused?.matches("[data-part] input") && value !== focused.defaultValue;
    this.#answer = answer;
    for (const [name, html] of Object.entries(answer.parts)) fill(this.#part(name), html);
    const again = typing && document.getElementById(id);
    if (again && again.value !== value) {
      again.value = value;
      again.addEventListener("blur", () => this.read(), { once: true });
    }
    one("[data-facts]", this.form).hidden = !answer.facts;
    one("[data-facts] h4", this.form).hidden = answer.facts?.model.shown !== false;
    for (const field of all("[data-fact]", this.form)) {
      const { found = "", why = "", shown = true } = answer.facts?.[field.dataset.fact] ?? {};
      const control = one("[data-answer]", field);
      if (control.options) control.options[0].text = found || "Choose";
      else control.placeholder = found;
      field.hidden = !shown && !control.value;
      field.classList.toggle("asked", Boolean(why));
      one(".hint", field).textContent = why;
      if (why && field.closest("details")) field.closest("details").open = true;
    }
    // A question that has been answered is folded away, and the keyboard goes on to the next.
    if (focused && !this.form.contains(document.activeElement)) {
      (one(".asked :is(input, select)", this.form) ?? one("h3", this.form)).focus({ preventScroll: true });
    }
    this.#showProofs();
  }

  #picture(route, page, turn = 0, { afresh } = {}) {
    const key = [route, page, turn].join();
    if (afresh || !this.#pictures.has(key)) {
      const asked = this.sent.then(([file]) => ask(`files/${route}`, { file, page, turn }));
      asked.catch(() => this.#pictures.delete(key));
      this.#pictures.set(key, asked);
    }
    return this.#pictures.get(key);
  }

  /** Draw the points that were read over the maker's own page, for each page that is unfolded. */
  #showProofs() {
    for (const frame of all("details[open] > [data-proof]:not([data-drawn])", this.form)) {
      frame.dataset.drawn = "";
      const { route, page, turn, curves } = this.#answer.proofs[frame.dataset.proof];
      all("li", frame.nextElementSibling).forEach((line, index) =>
        line.style.setProperty("--curve", curves[index].used ? colourOf(index) : "#666"),
      );
      this.#attempt(async () => drawProof(frame, await this.#picture(route, page, turn), curves));
    }
  }
}

function drawProof(frame, { image, width, height }, curves) {
  const size = width / 190;
  const marks = curves.flatMap(({ points, used }, index) => {
    const stroke = used ? colourOf(index) : "#666";
    const [x, y] = points[Math.floor(points.length * (0.25 + 0.13 * (index % 5)))] ?? [-width, 0];
    const cross = (cx, cy) =>
      `M${cx - size} ${cy - size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`;
    return [
      ...points.map(([cx, cy]) =>
        shape(used ? "circle" : "path", {
          class: "thin",
          stroke,
          ...(used ? { cx, cy, r: size } : { d: cross(cx, cy) }),
        }),
      ),
      label(String(index + 1), [x, y - 2 * size], 4 * size, stroke),
    ];
  });
  frame.replaceChildren(
    shape(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true },
      shape("image", { href: image, width, height }),
      ...marks,
    ),
  );
  const top = curves.flatMap(({ points }) => points).reduce((least, [, y]) => Math.min(least, y), height);
  if (curves.length) frame.scrollTop = (top / height - 0.06) * frame.scrollHeight;
}
