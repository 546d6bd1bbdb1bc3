// Points in a grid: typed, pasted, or a catalog's own figures laid open for correction.

import { all, copyOf, counted, element, on, one } from "../dom.js";
import { ask } from "../server.js";
import { Column, SKIP } from "./columns.js";

const TYPED = ["flow", "head", "efficiency", "power", "npshr"];
const FIRST_ROWS = 6;
// More than one figure. "1 200" and "32,5" are single figures, and so is "20 m3/h".
const SEVERAL = /[\t\n;|]|\d,\d*,\d|\d,\d+\.\d+,|\.\d+,\d|, |\d +(?!\d{3}$)\d|\d\D* \D*\d.*\d|[a-z] +\d/;

const inSentence = (name) => name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

export class Grid {
  #remarks = []; // pasted lines that are no points
  columns = [];

  /** Without a `table` (headings, then rows) it is blank. `onTable` is given pasted text that has headings. */
  constructor(holder, table, { onChange, onTable }) {
    const [headings, ...rows] = table ?? [TYPED];
    Object.assign(this, { typed: !table, onChange, onTable, root: copyOf(one("#points-grid")) });
    this.body = one("tbody", this.root);
    one(".hint", this.root).hidden = !this.typed;
    this.#fill(headings, rows);
    holder.replaceChildren(this.root);
    holder.hidden = false;
    one(".remarks button", this.root).onclick = () => this.#list([]);
    one(".add-column", this.root).onclick = () => this.#addColumn("").chooser.focus();
    on(this.root, "change", ".holds", (chooser) =>
      this.#assign(this.columns.find((column) => column.chooser === chooser), chooser.value),
    );
    on(this.root, "input", "input", () => this.#grow());
    // To go back to another reading of a paste would undo what has been typed since.
    on(this.root, "change", "input", () => all(".taken button", this.root).forEach((button) => button.remove()));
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
    const { rows, columns } = this;
    const having = (test) => columns.filter((_, index) => rows.some((row) => test(row[index])));
    const unnamed = having(Boolean).filter(({ quantity }) => quantity === "");
    const bare = having((text) => /\d$/.test(text)).filter((column) => column.lacksUnit);
    for (const column of columns) {
      column.chooser?.classList.toggle("wanted", unnamed.includes(column));
      column.units?.classList.toggle("wanted", bare.includes(column));
    }
    const holds = (...quantities) => having(Boolean).some(({ quantity }) => quantities.includes(quantity));
    if (unnamed.length) return `say what column ${unnamed[0].number} holds`;
    if (this.typed && !(holds("flow") && holds("head", "pressure"))) return "type a flow and a head";
    return bare.length ? `choose the unit of ${inSentence(bare[0].name)}` : "";
  }

  /** Blank rows stay, so that a finding's row number is the one that is shown. */
  get text() {
    const { rows, columns } = this;
    const used = [...columns.keys()].filter((index) => columns[index].quantity !== SKIP && rows.some((row) => row[index]));
    const quoted = (text) => text && `"${text.replaceAll('"', '""')}"`;
    const line = (cells) => used.map((column) => quoted(cells[column])).join(",");
    // As footnotes, they are accounted for as in any file: a limit among them reaches the pump.
    const footnotes = this.#remarks.map((text) => quoted(`# ${text}`));
    return [...[columns.map(({ heading }) => heading), ...rows].map(line), ...footnotes].join("\n");
  }

  /** Strike an open point, with the place that stands before it, from every pump. */
  settle(point) {
    for (const input of this.#inputsOf(this.columns.findIndex(({ fixed }) => fixed === "unread_limits"))) {
      const parts = input.value.split(point);
      const kept = parts.map((part, index) => (index < parts.length - 1 ? part.replace(/[^;]*$/, "") : part));
      input.value = kept.join("").split(/; ?/).filter(Boolean).join("; ");
    }
  }

  #fill(headings, rows) {
    this.columns = [];
    this.body.replaceChildren();
    one("thead tr", this.root).replaceChildren(element("th", { scope: "col" }, "Row 1"));
    for (const heading of headings) this.#addColumn(heading);
    for (const cells of rows) this.#addRow(cells);
    this.#grow(FIRST_ROWS);
  }

  #addColumn(heading) {
    const column = new Column(heading, this.columns.length + 1);
    this.columns.push(column);
    one("thead tr", this.root).append(column.cell);
    for (const row of this.body.rows) row.append(this.#box(column, row.sectionRowIndex));
    return column;
  }

  /** A quantity has one column, so the column that had it takes this one's in exchange. */
  #assign(column, quantity) {
    const other = this.columns.find((each) => each !== column && each.quantity === quantity);
    const exchanged = other && quantity && quantity !== SKIP;
    const unit = exchanged ? other.unit : "";
    if (exchanged) other.become(column.quantity, column.unit);
    column.become(quantity, unit);
    this.columns.forEach((each, index) =>
      this.#inputsOf(index).forEach((input, row) => (input.ariaLabel = this.#labelOf(each, row))),
    );
    one(".taken .columns", this.root).textContent = "";
  }

  // The headings are row 1, as in a spreadsheet.
  #labelOf = (column, row) => `${column.name}, row ${row + 2}`;

  #box(column, row, value = "") {
    const input = element("input", { type: "text", autocomplete: "off", value, ariaLabel: this.#labelOf(column, row) });
    return element("td", { hidden: column.cell.hidden }, input);
  }

  #addRow(cells = []) {
    const row = this.body.rows.length;
    const boxes = this.columns.map((column, index) => this.#box(column, row, cells[index]));
    this.body.append(element("tr", {}, element("th", { scope: "row" }, String(row + 2)), ...boxes));
  }

  #grow(least = 0) {
    while (this.body.rows.length < least || all("input", this.body.lastChild).some((input) => input.value))
      this.#addRow();
  }

  #placeOf = (input) => [input.closest("tr").sectionRowIndex, input.parentElement.cellIndex - 1];
  #cell = (row, column) => this.body.rows[row]?.cells[column + 1]?.firstChild;
  #inputsOf = (column) => (column < 0 ? [] : [...this.body.rows].map((_, row) => this.#cell(row, column)));

  async #paste(input, event) {
    const text = event.clipboardData.getData("text").replace(/\s+$/, "");
    const [top, left] = this.#placeOf(input);
    const { fixed, quantity } = this.columns[left];
    if (!(fixed || quantity === "model" ? /[\t\n]/ : SEVERAL).test(text)) return;
    event.preventDefault();
    let answer;
    try {
      answer = await ask("files/points", { text });
    } catch (error) {
      return this.#tell(error.message);
    }
    if (!answer.rows) return this.onTable(text);
    const before = [this.columns.map(({ heading }) => heading), this.rows];
    if (answer.named) this.#putNamed(answer.rows, top);
    else this.#putBare(answer.layouts, answer.layouts[0], [top, left], before);
    this.columns.forEach((column, index) => column.liftUnit(this.#inputsOf(index)));
    this.#list([...new Set([...this.#remarks, ...answer.left_out])]);
  }

  #put(rows, top, columns) {
    this.#grow(top + rows.length);
    rows.forEach((cells, row) =>
      cells.forEach((value, index) => columns[index] >= 0 && (this.#cell(top + row, columns[index]).value = value)),
    );
    this.#grow();
  }

  #putNamed(rows, top) {
    const columns = TYPED.map((quantity, index) => {
      const found = this.columns.findIndex((column) => column.quantity === quantity);
      return found < 0 && rows.some((row) => row[index]) ? this.#addColumn(quantity).number - 1 : found;
    });
    this.#put(rows, top, columns);
    this.#tell("");
  }

  /** Figures with no units name the columns only of an empty grid. Each other way to read them is offered. */
  #putBare(layouts, layout, [top, left], [headings, cells]) {
    const guessed = !left && !cells.flat().some(Boolean) ? layout.columns : [];
    const quantityOf = (heading) => heading.split(" ")[0];
    const known = guessed.map((quantity) => headings.find((each) => quantityOf(each) === quantity) ?? quantity);
    const rest = headings.filter((heading) => !guessed.includes(quantityOf(heading)));
    const spare = guessed.includes("") ? [] : rest;
    this.#fill(guessed.length ? [...known, ...spare] : headings, guessed.length ? [] : cells);
    const shown = this.columns.filter((column) => column.number > left && !column.cell.hidden);
    const columns = layout.rows[0].map((_, index) => shown[index] ?? this.#addColumn(""));
    this.#put(layout.rows, top, columns.map(({ number }) => number - 1));
    const others = layouts.filter((other) => other !== layout).map((other) => {
      const onclick = () => {
        this.#putBare(layouts, other, [top, left], [headings, cells]);
        this.onChange();
      };
      return element("button", { type: "button", onclick }, `Read it ${other.name}`);
    });
    const names = columns.map((column) => (column.quantity === "" ? "one for you to name" : inSentence(column.name)));
    this.#tell(
      `It was read ${layout.name}, and gave ${counted(layout.rows.length, "row")}. ${layout.doubt}`,
      `The figures were taken as ${names.join(", ")}. Change that at the head of a column.`,
      others,
    );
    this.#cell(top, left).focus();
  }

  #tell(text, columns = "", buttons = []) {
    const notice = one(".taken", this.root);
    notice.hidden = !text;
    one(".how", notice).textContent = text;
    one(".columns", notice).textContent = columns;
    one(".inline", notice).replaceChildren(...buttons);
  }

  #list(lines) {
    this.#remarks = lines;
    one(".remarks", this.root).hidden = !lines.length;
    one(".remarks ul", this.root).replaceChildren(...lines.map((line) => element("li", {}, line)));
    this.onChange();
  }
}
