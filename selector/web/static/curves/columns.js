// The head of one column of the grid: what it holds, and in what unit.

import { element, one } from "../dom.js";
import { spelled } from "./drafts.js";
import { NAMES } from "./marks.js";

export const SKIP = "skip";
const HOLDS = { ...NAMES, impeller: "Impeller", speed: "Speed", stages: "Stages", model: "Model" };
const OWN_UNITS = { impeller: ["mm", "in"], speed: ["rpm"] };
const UNSHOWN = ["type", "source_file", "source_page", "left_out"]; // kept, but no figures to correct

const option = (value, text = value) => element("option", { value }, text);
const unitsOf = (quantity) => JSON.parse(one("#tracer").dataset.units)[quantity] ?? OWN_UNITS[quantity] ?? [];

export class Column {
  /** `heading` is the catalog's, such as "flow [m3/h]". One that is no curve's stays as it is. */
  constructor(heading, number) {
    const [, quantity, unit = ""] = heading.match(/^(.*?)(?: \[(.*)\])?$/);
    this.number = number;
    this.cell = element("th", { scope: "col", hidden: UNSHOWN.includes(heading) });
    if (quantity && !Object.hasOwn(HOLDS, quantity)) {
      this.fixed = heading;
      this.cell.append(this.name);
      return;
    }
    this.chooser = element(
      "select",
      { ariaLabel: `Column ${number} holds`, className: "holds" },
      option("", "Choose"),
      ...Object.entries(HOLDS).map(([value, text]) => option(value, text)),
      option(SKIP, "Left out"),
    );
    this.units = element("select");
    this.cell.append(this.chooser, this.units);
    this.become(quantity, unit);
  }

  get name() {
    return this.fixed?.replaceAll("_", " ") ?? HOLDS[this.quantity] ?? `Column ${this.number}`;
  }

  get unit() {
    return this.units?.value ?? "";
  }

  get lacksUnit() {
    return !this.fixed && !this.unit && unitsOf(this.quantity).length > 0;
  }

  get heading() {
    return this.fixed ?? this.quantity + (this.unit && ` [${this.unit}]`);
  }

  become(quantity, unit = "") {
    const chosen = spelled(quantity, unit);
    const units = [...new Set([...unitsOf(quantity), chosen].filter(Boolean))];
    this.quantity = this.chooser.value = quantity;
    this.units.replaceChildren(...(units.length > 1 ? [option("", "Unit")] : []), ...units.map((each) => option(each)));
    if (chosen) this.units.value = chosen;
    Object.assign(this.units, { ariaLabel: `Unit of ${this.name}`, disabled: !units.length });
  }

  /** Move a unit that every cell has into the heading. A cell in another unit keeps its own. */
  liftUnit(inputs) {
    if (this.fixed) return;
    const filled = inputs.filter((input) => input.value);
    const units = filled.map(({ value }) => spelled(this.quantity, value.match(/^[\d.,]+ (\D.*)$/)?.[1] ?? ""));
    if (new Set(units).size === 1 && unitsOf(this.quantity).includes(units[0])) this.units.value = units[0];
    filled.forEach((input, index) => {
      if (this.unit && units[index] === this.unit) input.value = input.value.split(" ")[0];
    });
  }
}
