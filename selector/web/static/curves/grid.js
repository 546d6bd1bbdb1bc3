// Points in a grid: typed, pasted, or a catalog's own figures laid open for correction.

import { all, copyOf, element, on, one } from "../dom.js";
import { ask } from "../server.js";
import { NAMES } from "./marks.js";

const TYPED = ["flow", "head", "efficiency", "power", "npshr"];
const FIRST_ROWS = 6;
const UNSHOWN = ["type", "source_file", "source_page", "left_out"]; // kept, but no figures to correct

export class Grid {
  #remarks = []; // pasted lines that are no points

  /** Without a `table` (headings, then rows) it is blank. `onTable` is given pasted text that has headings. */
  constructor(holder, table, { onChange, onTable }) {
    const [headings, ...rows] = table ?? [TYPED];
    Object.assign(this, { typed: !table, headings, onChange, onTable, root: copyOf(one("#points-grid")) });
    one("thead tr", this.root).append(
      element("th", { scope: "col" }, "Row 1"),
      ...headings.map((heading) => this.#heading(heading)),
    );
    one(".hint", this.root).hidden = !this.typed;
    this.body = one("tbody", this.root);
    for (const cells of rows) this.#addRow(cells);
    this.#grow(FIRST_ROWS);
    holder.replaceChildren(this.root);
    holder.hidden = false;
    one(".notice button", this.root).onclick = () => this.#list([]);
    on(this.root, "input", "input", () => this.#grow());
    on(this.root, "paste", "input", (input, event) => this.#paste(input, event));
    on(this.root, "keydown", "input", (input, event) => {
      const rows = { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
      if (!rows) return;
      event.preventDefault();
      const [row, column] = this.#placeOf(input);
      this.#cell(row + rows, column)?.select();
      this.#cell(row + rows, column)?.focus();
    });
  }

  get rows() {
    return [...this.body.rows].map((row) => all("input", row).map((input) => input.value.trim()));
  }

  /** What is missing before the points can be read, in a few words; else nothing. */
  get lacking() {
    const { rows } = this;
    if (!this.typed) return "";
    if (!rows.some(([flow, head]) => flow && head)) return "type a flow and a head";
    const bare = TYPED.find(
      (_, column) => !this.#units[column].value && rows.some((row) => /\d$/.test(row[column])),
    );
    return bare ? `choose the unit of ${bare === "npshr" ? "NPSH" : bare}` : "";
  }

  /** Blank rows stay, so that a finding's row number is the one that is shown. */
  get text() {
    const { rows } = this;
    const unit = (column) => (this.#units[column]?.value ? ` [${this.#units[column].value}]` : "");
    const headings = this.headings.map((heading, column) => heading + unit(column));
    const used = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
    const quoted = (text) => text && `"${text.replaceAll('"', '""')}"`;
    const line = (cells) => used.map((column) => quoted(cells[column])).join(",");
    // As footnotes, they are accounted for as in any file: a limit among them reaches the pump.
    const footnotes = this.#remarks.map((text) => quoted(`# ${text}`));
    return [...[headings, ...rows].map(line), ...footnotes].join("\n");
  }

  get #units() {
    return all("thead select", this.root);
  }

  #heading(heading) {
    if (!this.typed)
      return element(
        "th",
        { scope: "col", hidden: UNSHOWN.includes(heading) },
        heading.replaceAll("_", " ").replace("npshr", "NPSH"),
      );
    const units = JSON.parse(one("#tracer").dataset.units)[heading];
    const options = [...(units.length > 1 ? [""] : []), ...units].map((value) =>
      element("option", { value }, value || "Unit"),
    );
    return element(
      "th",
      { scope: "col" },
      NAMES[heading],
      element("select", { ariaLabel: `Unit of ${NAMES[heading]}` }, ...options),
    );
  }

  #addRow(cells = []) {
    const number = this.body.rows.length + 2; // the headings are row 1, as in a spreadsheet
    const boxes = this.headings.map((heading, column) => {
      const ariaLabel = `${NAMES[heading] ?? heading}, row ${number}`;
      const input = element("input", {
        type: "text",
        autocomplete: "off",
        value: cells[column] ?? "",
        ariaLabel,
      });
      return element("td", { hidden: UNSHOWN.includes(heading) }, input);
    });
    this.body.append(element("tr", {}, element("th", { scope: "row" }, String(number)), ...boxes));
  }

  #grow(least = 0) {
    while (this.body.rows.length < least || all("input", this.body.lastChild).some((input) => input.value))
      this.#addRow();
  }

  #placeOf = (input) => [input.closest("tr").sectionRowIndex, input.parentElement.cellIndex - 1];
  #cell = (row, column) => this.body.rows[row]?.cells[column + 1]?.firstChild;

  /** Move a unit that every cell of a column has into the column's heading. */
  #liftUnit(chooser, column) {
    const cells = [...this.body.rows].map((_, row) => this.#cell(row, column)).filter((cell) => cell.value);
    const unit = cells[0]?.value.split(" ").at(-1);
    const offered =
      unit && [...chooser.options].find(({ value }) => value.normalize("NFKC") === unit.normalize("NFKC"));
    if (!offered || !cells.every(({ value }) => value.replace(/^[\d.,]+ /, "") === unit)) return;
    offered.selected = true;
    for (const cell of cells) cell.value = cell.value.split(" ")[0];
  }

  async #paste(input, event) {
    const text = event.clipboardData.getData("text").replace(/\s+$/, "");
    if (!/[\t\n]|\d\D* \D*\d.*\d/.test(text)) return;
    event.preventDefault();
    let answer;
    try {
      answer = await ask("files/points", { text });
    } catch (error) {
      answer = { rows: [], left_out: [error.message] };
    }
    if (!answer.rows) return this.onTable(text);
    const [top, left] = answer.named ? [this.#placeOf(input)[0], 0] : this.#placeOf(input);
    const columns = answer.rows[0]?.map((_, column) =>
      answer.named
        ? this.headings.findIndex((heading) => heading.split(" ")[0] === TYPED[column])
        : left + column,
    );
    const spilled = [];
    this.#grow(top + answer.rows.length);
    answer.rows.forEach((cells, row) =>
      cells.forEach((value, column) => {
        const cell = this.#cell(top + row, columns[column]);
        if (cell?.matches?.("input")) cell.value = value;
        else if (value) spilled.push(`${value}, for which row ${top + row + 2} has no column`);
      }),
    );
    this.#grow();
    this.#units.forEach((chooser, column) => this.#liftUnit(chooser, column));
    this.#list([...answer.left_out, ...spilled]);
  }

  #list(lines) {
    this.#remarks = lines;
    one(".notice", this.root).hidden = !lines.length;
    one(".notice ul", this.root).replaceChildren(...lines.map((line) => element("li", {}, line)));
    this.onChange();
  }
}
