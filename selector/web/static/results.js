// What is shown of a result, and its controls. The server draws the parts that `sight` asks for.

import { all, announce, element, fill, on, one, save, working } from "./dom.js";
import { askWithChoices, sendWithChoices } from "./project.js";
import { Newest } from "./server.js";
import { selectTab, selectedTab, startTabs } from "./tabs.js";
import { plainWords } from "./words.js";

const SETTLING_MS = 400;
const MOST_COMPARED = Number(document.body.dataset.mostCompared);
const results = one("#results");
const views = one("#views");
const drawn = new WeakMap(); // a part -> its markup, so that one that is unchanged is left alone
const remedies = new Newest();
// Pumps are known by name rather than by rank, so that an edit keeps them in sight.
let state;
let asked; // what the results are for

export function resetSight() {
  state = { pump: null, compared: [], comparing: false, type: null, pages: { pumps: 0, types: 0 } };
  for (const filters of all("[data-filters]", results)) filters.reset();
}

/** A changed duty ranks anew, so the lists go back to their start. */
export const restartLists = () => (state.pages = { pumps: 0, types: 0 });

/** Go on showing this pump, wherever it comes to rank. */
export const keepInSight = (pump) => (state.pump = pump);

export function sight() {
  const { pages, ...rest } = state;
  const table = (subject) => {
    const { verdict, search, sort } = Object.fromEntries(new FormData(one(`[data-filters=${subject}]`)));
    return { verdict: verdict || null, search, sort, page: pages[subject] };
  };
  const width = one("#results-pane").clientWidth;
  return { ...rest, view: selectedTab(views), narrow: width < 520, pumps: table("pumps"), types: table("types") };
}

export function showView(name) {
  selectTab(views, name);
  results.dataset.view = name;
}

/** "waiting" for an answer, or "wrong": what is shown is not of the duty in the form. */
export function markStale(why) {
  remedies.cancel();
  results.dataset.stale = why;
  if (why !== "waiting") for (const part of all("[data-part], .of-result", results)) part.inert = true;
}

export function clearResults() {
  markStale("empty");
  results.classList.add("empty");
}

export function showResults(answer, duty) {
  asked = duty;
  one("[data-tab=pumps]", views).hidden = !answer.counts.pumps;
  one("[data-tab=existing]", views).hidden = !answer.has_existing;
  showView(answer.view);
  for (const [name, html] of Object.entries(answer.parts)) {
    const part = one(`[data-part=${name}]`, results);
    if (drawn.get(part) === html && !html.includes("data-remedies")) continue;
    fill(part, html);
    drawn.set(part, html);
    plainWords(part);
  }
  for (const [subject, counts] of Object.entries(answer.counts)) {
    for (const radio of all(`[data-filters=${subject}] [name=verdict]`)) {
      radio.nextElementSibling.textContent = counts[radio.value || "all"];
    }
  }
  state.compared = answer.compared;
  for (const part of all("[inert]", results)) part.inert = false;
  for (const tab of all("[data-tab]", views)) one("small", tab).textContent = answer.tallies[tab.dataset.tab] || "";
  one("#choice").hidden = !answer.parts.choice.trim();
  if (document.activeElement !== one("#reason")) one("#reason").value = duty.values["choose.reason"] ?? "";
  results.classList.remove("empty");
  delete results.dataset.stale;
  announce(answer.announcement);
  findRemedies();
}

/** The search is long, so it is not started for a figure that is still being typed. */
async function findRemedies() {
  const holder = one("[role=tabpanel]:not([hidden]) [data-remedies]", results);
  if (!holder) return;
  try {
    const { html } = await remedies.run(async (signal) => {
      await new Promise((resume) => setTimeout(resume, SETTLING_MS));
      signal.throwIfAborted();
      return askWithChoices("remedies", { ...asked, pump: holder.dataset.remedies }, signal);
    });
    holder.innerHTML = html;
    plainWords(holder);
  } catch (error) {
    if (error.name !== "AbortError") holder.replaceChildren(element("p", { className: "error" }, error.message));
  }
}

function toggleCompared(box) {
  const others = state.compared.filter((each) => each !== box.value);
  state.compared = box.checked ? [...others, box.value].slice(-MOST_COMPARED) : others;
  state.comparing = state.compared.length > 1;
}

async function download({ dataset }, duty) {
  const { download: document, format } = dataset;
  const response = await sendWithChoices(`download/${document}/${format}`, duty);
  const stem = duty.values.tag ?? duty.values.name ?? "selection";
  save(await response.blob(), `${stem}-${document}`, format);
}

/** `redraw` asks the server again; `duty` gives the one in the form. */
export function startResults(redraw, duty) {
  const control = (type, selector, handler) =>
    on(results, type, selector, (target) => {
      handler(target);
      redraw();
    });
  resetSight();
  startTabs(views, (name) => {
    showView(name);
    redraw();
  });
  on(results, "submit", "form", (_, event) => event.preventDefault());
  control("input", "[data-filters]", ({ dataset }) => (state.pages[dataset.filters] = 0));
  control("click", "[data-turn][aria-disabled=false]", ({ dataset }) => (state.pages[dataset.of] = Number(dataset.turn)));
  control("change", "[data-compare]", toggleCompared);
  control("click", "#compare", () => (state.comparing = true));
  control("click", "#end-comparison", () => Object.assign(state, { compared: [], comparing: false }));
  control("click", "[data-type]", ({ dataset }) => (state.type = state.type === dataset.type ? null : dataset.type));
  on(results, "click", "[data-pump]", async ({ dataset }) => {
    Object.assign(state, { pump: dataset.pump, comparing: false });
    showView("pumps");
    await redraw();
    // In a narrow window the curves are below the list.
    const [list, stage] = ["list", "stage"].map((name) => one(`[data-part=${name}]`));
    if (stage.offsetLeft <= list.offsetLeft) stage.scrollIntoView();
  });
  control("click", "[data-show]", ({ dataset }) => showView(dataset.show));
  on(results, "click", "[data-download]", (button) => working(button, () => download(button, duty())));
  on(results, "click", "[data-copy]", (button) => {
    const text = one("pre", button.closest("details"));
    getSelection().selectAllChildren(text); // where the browser has no clipboard, Ctrl+C does it
    navigator.clipboard?.writeText(text.textContent).then(() => announce("Copied."), () => {});
  });
}
