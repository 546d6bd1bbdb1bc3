// The project's page: its duties as a table with filters and totals, and the browser's other projects.

import { all, copyOf, counted, element, offerUndo, on, one, save, warn, working } from "./dom.js";
import * as projects from "./project.js";
import { project, titleOf } from "./project.js";
import { Newest } from "./server.js";
import { plainText } from "./words.js";

const ROWS_A_REQUEST = 4; // so that the table fills as it goes, and typing elsewhere need not wait
const VERDICTS = ["accepted", "conditional", "rejected", "unfinished"];
const page = one("[data-page=project]");
const requests = new Newest();
const view = { sort: "", descending: false };
let summaries = new Map(); // a duty and the choices, as text -> the server's summary

const markOf = (duty) => JSON.stringify([projects.sentDuty(duty), projects.choicesMark()]);
const listed = () => project.duties.filter((duty) => !projects.isBlank(duty));
const dutyAt = (control) => project.duties.find(({ id }) => id === control.closest("tr").dataset.duty);
const figure = (number) =>
  number?.toLocaleString("en-US", number < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 }) ?? "–";

/** Each duty with what is known of it, in the units that most of them use. */
function rowsAndSystem() {
  const known = listed().map((duty) => ({ duty, ...summaries.get(markOf(duty)) }));
  const votes = known.filter((row) => row.figures).map((row) => (row.us_units ? 1 : -1));
  const system = project.units ?? (votes.reduce((sum, vote) => sum + vote, 0) > 0 ? "us" : "si");
  const rows = known.map((row, place) => ({
    ...row,
    ...row.figures?.[system],
    title: titleOf(row.duty) || `Duty ${place + 1}`,
  }));
  return [rows, system];
}

function matches(row) {
  const verdict = one("[name=duty-verdict]:checked").value;
  const text = [row.title, row.liquid, row.pump, row.type].join(" ").toLowerCase();
  return (
    (!verdict || row.verdict === verdict) &&
    !(one("#only-open").checked && row.chosen) &&
    one("#duty-search").value.toLowerCase().split(/\s+/).every((word) => text.includes(word))
  );
}

/** Either way, unknown figures come last. */
function inOrder(first, second) {
  const [a, b] = [first, second].map((row) => row[view.sort] ?? null);
  if (a === null || b === null) return (a === null) - (b === null);
  const order = typeof a === "string" ? a.localeCompare(b, "en", { numeric: true }) : a - b;
  return view.descending ? -order : order;
}

function tableRow(row) {
  const made = copyOf(one("#duty-row"));
  const put = (name, text) => (one(`[data-cell=${name}]`, made).textContent = text ?? "");
  made.dataset.duty = row.duty.id;
  for (const name of ["title", "liquid", "pump", "type", "verdict", "count"]) put(name, row[name]);
  for (const name of ["flow", "head", "motor", "installed", "saving"]) put(name, row.verdict && figure(row[name]));
  put("concern", row.verdict ? plainText(row.concern) : "Working…");
  one("[data-cell=verdict]", made).className = row.verdict ? `badge ${row.verdict}` : "";
  one(".chosen-mark", made).hidden = !row.chosen;
  for (const button of all("[data-do]", made)) {
    button.id = `${button.dataset.do}-${row.duty.id}`;
    if (button.dataset.do !== "open") button.ariaLabel = `${button.textContent} ${row.title}`;
  }
  return made;
}

function draw() {
  const [rows, system] = rowsAndSystem();
  const isSurvey = rows.some((row) => row.surveyed);
  const bySaving = (first, second) => (second.saving ?? -Infinity) - (first.saving ?? -Infinity) || 0;
  const shown = rows.filter(matches).sort(isSurvey && !view.sort ? bySaving : inOrder);
  const focused = document.activeElement.id;
  const sum = (name) => shown.reduce((total, row) => total + (row[name] ?? 0), 0);
  const waiting = rows.filter((row) => !row.verdict).length;
  const unpowered = shown.filter((row) => row.installed == null).length;
  one("#duty-table tbody").replaceChildren(...shown.map(tableRow));
  one("#typical").hidden = !shown.some((row) => row.pump?.includes("†"));
  one("#duty-list").hidden = !rows.length;
  for (const unit of all("[data-si]", page)) unit.textContent = unit.dataset[system];
  for (const verdict of ["", ...VERDICTS]) {
    const count = rows.filter((row) => !verdict || row.verdict === verdict).length;
    one(`[name=duty-verdict][value="${verdict}"] ~ small`).textContent = count;
  }
  one("[data-total=title]").textContent =
    `Total of ${counted(shown.length, "duty", "duties")}, ${sum("chosen")} with a chosen pump` +
    (unpowered && !waiting ? `; ${unpowered} without a motor size` : "");
  one("[data-total=count]").textContent = sum("pumps");
  one("[data-total=installed]").textContent = figure(sum("installed"));
  one("[data-total=installed]").dataset.unit = one("[data-sort=installed] span").textContent;
  one("[data-total=saving]").textContent = figure(sum("saving"));
  for (const cell of all("[data-sort=saving], [data-cell=saving], [data-total=saving]", page)) {
    cell.closest("th, td").hidden = !isSurvey;
  }
  one("#duty-progress").textContent = waiting ? `Working on ${counted(waiting, "duty", "duties")}…` : "";
  if (focused) document.getElementById(focused)?.focus();
}

async function summarise(signal) {
  const marks = new Map(listed().map((duty) => [markOf(duty), projects.sentDuty(duty)]));
  summaries = new Map([...summaries].filter(([mark]) => marks.has(mark)));
  const waiting = [...marks].filter(([mark]) => !summaries.has(mark));
  draw();
  while (waiting.length) {
    const asked = waiting.splice(0, ROWS_A_REQUEST);
    const duties = asked.map(([, duty]) => duty);
    const { rows } = await projects.askWithChoices("project/summaries", { duties }, signal);
    asked.forEach(([mark], place) => summaries.set(mark, rows[place]));
    draw();
  }
}

async function drawOthers() {
  const others = (await projects.keptProjects()).filter(({ id }) => id !== project.id);
  const items = others.map((other) => {
    const name = other.name || titleOf(other.duties[0]) || "Untitled project";
    const date = new Date(other.changed).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
    const button = (text, task) =>
      element("button", { type: "button", ariaLabel: `${text} ${name}`, onclick: () => task().catch(warn) }, text);
    const remove = async () => {
      if (confirm(`Delete ${name} from this browser? This cannot be undone.`)) await projects.deleteProject(other);
      await drawOthers();
    };
    const about = element("small", {}, `${counted(other.duties.length, "duty", "duties")} · ${date}`);
    const title = element("span", {}, element("b", {}, name), about);
    return element("li", {}, title, button("Open", () => projects.resumeProject(other.id)), button("Delete", remove));
  });
  one("#other-projects ul").replaceChildren(...items);
  one("#other-projects").hidden = !items.length;
}

/** Work on the table only while it is in sight. */
export function showDuties() {
  if (page.hidden || !project) return requests.cancel();
  requests.run(summarise).catch(warn);
  drawOthers();
}

const actions = {
  open(duty) {
    projects.showDuty(duty.id);
    location.hash = "selection";
  },
  copy(duty) {
    const name = `${duty.values.name ?? "Duty"} (copy)`;
    projects.addDuties([{ ...projects.sentDuty(duty), values: { ...duty.values, name } }]);
  },
  remove: (duty) => offerUndo(`Removed ${titleOf(duty) || "the duty"}.`, projects.removeDuty(duty)),
};

export function startDuties() {
  projects.when("duties choices", showDuties);
  projects.when("duties", () => {
    if (one("#project-name").value !== project.name) one("#project-name").value = project.name;
    document.title = [project.name, "Pump selector"].filter(Boolean).join(" · ");
  });
  one("#project-name").oninput = ({ target }) => projects.change("duties", () => (project.name = target.value));
  on(page, "click", "tr [data-do]", (button) => actions[button.dataset.do](dutyAt(button)));
  on(page, "input", ".toolbar input", draw);
  on(page, "click", "[data-sort]", (button) => {
    view.descending = view.sort === button.dataset.sort && !view.descending;
    view.sort = button.dataset.sort;
    for (const heading of all("th[aria-sort]", page)) heading.ariaSort = null;
    button.closest("th").ariaSort = view.descending ? "descending" : "ascending";
    draw();
  });
  one("#new-project").onclick = ({ target }) => working(target, () => projects.beginProject());
  one("#workbook").onclick = ({ target }) =>
    working(target, async () => {
      const duties = listed().map(projects.sentDuty);
      const response = await projects.sendWithChoices("project/workbook", { duties });
      save(await response.blob(), `${project.name || "project"}-summary`, "xlsx");
    });
}
