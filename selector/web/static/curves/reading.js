// One file, set of tables or grid of points on its way in: what was read, and the user's corrections.

import { all, copyOf, element, fill, on, one, save, tie } from "../dom.js";
import { Newest, encoded, send } from "../server.js";
import { chartOf } from "./drafts.js";
import { Grid } from "./grid.js";
import { entered, newChart } from "./marks.js";
import { Proofs } from "./proofs.js";
import { inTurn, watched } from "./waiting.js";

const PASTED = "Pasted table.txt";
const SCREENSHOT = "image.png"; // as browsers name one that is pasted
// Answers that change no figure, so that what was accepted stays accepted
const NAMING_ANSWERS = ["set", "models", "types"];
const AT_ONCE = ["remove", "enlarge", "again"]; // actions that need not wait for a reading

let lastId = 0;

const keysOf = ({ dataset }) => [dataset.answer, dataset.name, dataset.field].filter(Boolean);

export class Reading {
  #requests = new Newest();
  #latest = Promise.resolve();
  #answer = {};
  #tracings = [];
  #accepted = [];
  #saved = {}; // the answers of a mapping file that was dropped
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
    this.form.addEventListener("change", ({ target: { dataset } }) => {
      if ("column" in dataset) return;
      if (!NAMING_ANSWERS.includes(dataset.answer)) this.#accepted = [];
      this.read();
    });
    this.proofs = new Proofs(this.#part("proofs"), () => this.sent, (error) => this.#say("bad", error.message));
    one("[data-facts]", this.form).hidden = files.length > 0;
    on(this.form, "click", "[data-do]", (button) =>
      this.#attempt(async () => {
        // The click may have left a field, and so started another reading.
        if (!AT_ONCE.includes(button.dataset.do)) await this.settled();
        await this.#actions[button.dataset.do](button);
      }),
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

  /** A picture that is dropped alone, and gives nothing, goes straight to tracing. */
  async start({ alone, saved }) {
    if (!this.files.length) this.#openGrid();
    await (saved ? this.reopen(saved) : this.read());
    if (this.#answer.enquiries && this.files.length > 1) {
      // Each is one maker's offer, so they are not read together.
      this.remove();
      return this.files.forEach((file) => this.owner.add([file]));
    }
    if (alone && this.#answer.picture && this.#answer.needs_tracing && one("#tracer").hidden)
      this.#attempt(() => this.#actions.trace({ dataset: {} }));
  }

  /** Go on from a saved mapping. */
  async reopen({ pictures, accept, ...answers }) {
    [this.#tracings, this.#accepted, this.#saved] = [pictures, accept, answers];
    for (const control of all("[data-answer]", this.form))
      control.value = keysOf(control).reduce((within, key) => within?.[key], answers) ?? "";
    await this.read();
    const own = pictures.filter(({ fingerprint }) => fingerprint === this.fingerprint);
    if (!this.fingerprint || own.length === pictures.length) return;
    this.#tracings = own;
    await this.read();
    if (!own.length) this.#say("bad", "The saved tracing was made on another file, and is not used.");
  }

  get fingerprint() {
    return this.#answer.fingerprint;
  }

  /** Its pumps can be used, but are conditional until the user accepts them. */
  get unchecked() {
    return Boolean(this.tidy && this.#answer.unchecked);
  }

  reveal() {
    this.form.scrollIntoView({ block: "start" });
    const next =
      one(".asked :is(input, select), [data-do=trace].primary, [data-do=accept]", this.form) ?? one(".points input", this.form);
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
    again: () => this.#retrace(this.#tracings),
    trace: ({ dataset }) => {
      const { drafts, needs_tracing: unread, page } = this.#answer;
      const charts = this.#tracings.map((tracing) => chartOf(tracing));
      const draft = drafts[dataset.draft] ?? (unread && drafts.find((each) => each.page === page));
      const first = charts[dataset.tracing] ?? (draft ? chartOf(draft) : newChart(Number(dataset.page ?? page)));
      const scope = this.#tracings[0]?.scope ?? (unread && !draft ? "file" : "chart");
      return this.#trace([...new Set([...charts, first])], first, scope);
    },
    traceAll: () => {
      const chart = newChart(this.#answer.page);
      return this.#trace([chart], chart, "file");
    },
    untrace: ({ dataset }) => this.#retrace(this.#tracings.toSpliced(Number(dataset.tracing), 1)),
    enlarge: (button) => this.proofs.enlarge(button),
    accept: () => {
      if (this.proofs.showUnseen()) return this.#say("ask", "Compare this page too, and then accept.");
      if (this.grid) this.grid.settle(this.#answer.unchecked);
      else this.#accepted = [this.fingerprint];
      return this.read();
    },
    doubt: () => this.#retrace(this.#tracings),
    edit: () => {
      // The answers so far are in the table already.
      this.#openGrid(this.#answer.table);
      this.#forget("[data-answer]");
      this.#saved = {};
      this.proofs.freeze();
      one(".points input", this.form).focus();
      return this.#retrace([]);
    },
    // Without the mark in front, Excel garbles accents.
    tidy: () => this.tidy && save(new Blob(["\ufeff", this.tidy]), `${this.stem}-tidy`, "csv"),
    mapping: async () =>
      save(await (await send("files/mapping", this.#answers())).blob(), `${this.stem}-mapping`, "yaml"),
  };

  async #trace(charts, first, scope) {
    const source = {
      name: this.title,
      stem: this.#fact("model").value || (this.nameless ? "" : this.stem),
      scope,
      picture: ({ page, turn, view }, how) => this.proofs.picture({ route: "picture", page, turn, view }, how),
    };
    const tracings = await this.owner.trace(source, charts, first);
    if (tracings && JSON.stringify(tracings) !== JSON.stringify(this.#tracings)) {
      if (scope === "file") this.#forget("[data-answer=units]");
      await this.#retrace(tracings);
    }
    this.reveal();
  }

  /** What was accepted was another reading. */
  #retrace(tracings) {
    [this.#tracings, this.#accepted] = [tracings, []];
    return this.read();
  }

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
    const answers = { ...structuredClone(this.#saved), pictures: this.#tracings, accept: this.#accepted };
    const put = ([key, ...rest], text, within = answers) => {
      if (rest.length) put(rest, text, (within[key] ??= Object.create(null)));
      else within[key] = text;
    };
    for (const control of all("[data-answer]", this.form)) {
      const keys = keysOf(control);
      // Once an answer has a field, the field alone holds it.
      for (const held of [answers, this.#saved])
        delete keys.slice(0, -1).reduce((within, key) => within?.[key], held)?.[keys.at(-1)];
      if (control.value.trim()) put(keys, entered(keys.at(-1), control.value));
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
        const tell = (text) => (one(".working", this.form).textContent = text);
        const reading = () => watched(sent, signal, tell);
        const read = await (this.files.length && !this.fingerprint ? inTurn(reading, tell) : reading());
        // This refuses a picture that is damaged.
        if (read.picture && read.needs_tracing) await this.proofs.picture({ route: "picture", page: 1 });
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
    for (const [name, html] of Object.entries(answer.parts))
      if (name !== "proofs") fill(this.#part(name), html);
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
    if (!this.grid) this.proofs.show(answer.parts.proofs, answer.proofs);
  }
}
