// Keep the results and the sketch in step with the duty, and the duty in step with the project.

import { answersIn, withAnswers } from "./answers.js";
import { announce, copyOf, element, offerUndo, on, one, save, working } from "./dom.js";
import { inputOf } from "./fields.js";
import { currentValues, edit, fieldAt, goTo, load, mirror, showSection, startForm } from "./form.js";
import { readLiquid, showReading, startLiquid } from "./liquid.js";
import { showProblems } from "./problems.js";
import { addDuties, askWithChoices, change, openDuty, project, sentDuty, showDuty, titleOf, when } from "./project.js";
import * as results from "./results.js";
import { Newest, ask, send } from "./server.js";
import { plainText } from "./words.js";

const TYPING_PAUSE_MS = 40;
const PATIENCE_MS = 400; // before an error shows, since a half-typed figure is often wrong
const requests = new Newest();
const sketches = new Newest();
let timer;
let shownId; // of the duty in the form

const askedDuty = () => sentDuty(openDuty());
const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
/** What is only missing makes a duty unfinished, not wrong. */
const missing = ({ key, message }) => key && /^(is required|needs )/.test(message);
const essential = ({ key }) => /^(flow|head)$/.test(key);

/** With `insist`, an unfinished duty counts as wrong. Resolves to whether there is a result. */
async function update({ insist = false, patience = 0 } = {}) {
  clearTimeout(timer);
  const [duty, sight] = [askedDuty(), results.sight()];
  results.markStale("waiting");
  if (sight.view === "system") drawSketch(duty.values);
  try {
    const answer = await requests.run((signal) =>
      askWithChoices("results", { ...duty, sight }, signal).catch(async (error) => {
        await pause(patience);
        throw error;
      }),
    );
    showProblems([]);
    results.showResults(answer, duty);
    showCalculated(answer.calculated);
    showReading(answer.liquid);
    return true;
  } catch (error) {
    if (error.name !== "AbortError") refused(error.problems ?? [{ key: "", message: error.message }], insist);
    return false;
  }
}

function refused(problems, insist) {
  const gently = problems.every(missing) && !insist;
  const blank = gently && problems.every(essential);
  showProblems(blank && results.sight().view !== "system" ? [] : problems, gently);
  showCalculated({});
  if (blank) results.clearResults();
  else results.markStale("wrong");
  if (!gently) announce(one("#problems").textContent);
}

/** An empty flow or head shows what it was worked out to be. */
function showCalculated(figures) {
  for (const key of ["flow.peak", "head"]) {
    const field = fieldAt(key);
    const hint = one(".hint", field);
    hint.dataset.usual ??= hint.textContent;
    hint.textContent = figures[key] && !inputOf(field).value ? `Calculated: ${figures[key]}` : hint.dataset.usual;
  }
}

/** Apart from the results, since it draws a duty that is not yet complete. */
function drawSketch(values) {
  sketches
    .run((signal) => ask("sketch", { values }, signal))
    .then(({ html }) => (one("#sketch").innerHTML = html))
    .catch(() => {}); // the results tell of any failure
}

function updateSoon(patience = 0) {
  requests.cancel();
  results.markStale("waiting");
  results.restartLists();
  clearTimeout(timer);
  timer = setTimeout(() => update({ patience }), TYPING_PAUSE_MS);
}

function edited() {
  one("#changed").hidden = true;
  change("duties", () => (openDuty().values = currentValues()));
  updateSoon(PATIENCE_MS);
}

/** Change the duty in the form in one step, with a way back. */
function replaceDuty(replace, message) {
  const [duty, before] = [openDuty(), askedDuty()];
  replace();
  edited();
  readLiquid();
  offerUndo(message, () => change("duty duties", () => Object.assign(duty, before)));
}

function loadOpenDuty() {
  const duty = openDuty();
  if (duty.id !== shownId) {
    results.resetSight();
    results.clearResults();
    results.showView("pumps");
    showSection("given");
  }
  shownId = duty.id;
  load(duty.values);
  one("#unread").hidden = !duty.unread;
  one("#unread span").textContent = plainText(duty.unread);
  readLiquid();
  updateSoon();
}

function listDuties() {
  const options = project.duties.map((duty, place) =>
    element("option", { value: duty.id, selected: duty === openDuty() }, titleOf(duty) || `Duty ${place + 1}`),
  );
  one("#duty-chooser").replaceChildren(...options);
}

async function applyRemedy({ remedy, message }) {
  const { values } = await requests.run((signal) =>
    ask("change", { values: currentValues(), change: JSON.parse(remedy) }, signal),
  );
  replaceDuty(() => load(values, { point: true }), plainText(message));
  one("#undo").focus();
}

async function choose(pump) {
  const keys = Object.entries(JSON.parse(pump)).map(([key, value]) => [`choose.${key}`, value]);
  // A reason given for one pump is no reason for another.
  edit({ choose: undefined, ...Object.fromEntries(keys) });
  if (await update()) one("#reason").focus();
}

/** Ask for the note beside the open point, and then add the answer to the duty. */
function askForAnswer(button) {
  const form = copyOf(one("#answer-form"));
  form.onreset = () => {
    form.replaceWith(button);
    button.focus();
  };
  form.onsubmit = () => {
    const [values, answer] = [currentValues(), { ...JSON.parse(button.dataset.confirm), note: form.elements.note.value.trim() }];
    results.keepInSight(button.dataset.of);
    replaceDuty(() => load(withAnswers(values, [...answersIn(values), answer])), "The open point was closed.");
    one("#undo").focus();
  };
  button.replaceWith(form);
  form.elements.note.focus();
}

async function insist() {
  const stands = await update({ insist: true });
  const wrong = one("#duty [aria-invalid]");
  if (!stands && wrong) goTo(wrong.closest("[data-key]"));
  return stands;
}

/** The System section and its sketch come and go together. */
function sectionShown(name) {
  if ((name === "system") === (results.sight().view === "system")) return;
  results.showView(name === "system" ? "system" : "pumps");
  update();
}

export function startSelection() {
  const click = (selector, handler) => on(document.body, "click", selector, handler);
  startForm(edited, sectionShown);
  startLiquid();
  results.startResults(update, askedDuty);
  when("duty", loadOpenDuty);
  when("duties", listDuties);
  when("choices", updateSoon);
  one("#duty").addEventListener("submit", async (event) => {
    event.preventDefault();
    if (await insist()) (one("#results [role=tabpanel]:not([hidden]) .opener") ?? one("#results-pane")).focus();
  });
  one("#duty-chooser").onchange = ({ target }) => showDuty(target.value);
  one("#reason").oninput = ({ target }) => mirror("choose.reason", target.value);
  click("[data-new-duty]", () => {
    addDuties([{}]);
    location.hash = "selection";
    setTimeout(() => goTo(fieldAt("flow.peak")));
  });
  click("[data-example]", (button) => {
    button.closest(".menu")?.removeAttribute("open");
    addDuties([{ values: JSON.parse(button.dataset.example) }]);
    one("#results-pane").focus();
  });
  click("[data-section-link]", ({ dataset }) => {
    showSection(dataset.sectionLink);
    one("#sections [aria-selected=true]").focus();
  });
  click("#clear-duty", () => {
    results.resetSight();
    const clear = () => change("duty", () => Object.assign(openDuty(), { values: {}, warnings: [], unread: "" }));
    replaceDuty(clear, "The duty was cleared.");
    goTo(fieldAt("flow.peak"));
  });
  click("[data-empty]", ({ dataset }) => {
    const emptied = Object.fromEntries(dataset.empty.split(" ").map((key) => [key, undefined]));
    replaceDuty(() => edit(emptied), dataset.message);
  });
  click("#unread button", () => change("duty duties", () => (openDuty().unread = "")));
  click("[data-choose]", ({ dataset }) => choose(dataset.choose));
  click("[data-confirm]", askForAnswer);
  click("[data-remedy]", (button) => working(button, () => applyRemedy(button.dataset)));
  click("#save-duty", (button) =>
    working(button, async () => {
      const values = currentValues();
      if (!(await insist())) return;
      const response = await send("save", { values });
      save(await response.blob(), `${values.tag ?? values.name ?? "duty"}`, "yaml");
    }),
  );
}
