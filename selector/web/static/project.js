// The open project: its duties, catalogs and settings. Every change is kept in the browser at once.

import { answersIn, withAnswers } from "./answers.js";
import { one } from "./dom.js";
import { ask, send } from "./server.js";
import { allKept, discard, keep, kept, newId } from "./storage.js";

const GONE = 410;
const UNKEPT = "Not kept by this browser: save the project to a file";
export const server = JSON.parse(document.body.dataset.server);
const otherTabs = new BroadcastChannel("projects");
const listeners = new EventTarget();
const texts = new Map(); // catalog id -> its tidy text
const tokens = new Map(); // catalog id -> what the server holds it under
let openId; // of the duty in this tab's form
let writes = 0;

export let project;

/**
 * "duty": another duty is in the form, or this one changed from outside it.
 * "choices": the catalogs or the units changed. "duties": the list of duties or a name did.
 */
export function when(types, handler) {
  for (const type of types.split(" ")) listeners.addEventListener(type, () => handler());
}

function tell(types) {
  for (const type of types.split(" ")) listeners.dispatchEvent(new Event(type));
}

const newDuty = (entry) => ({ values: {}, warnings: [], unread: "", ...entry, id: newId() });
export const isBlank = (duty) => !Object.keys(duty.values).length && !duty.unread;
export const openDuty = () => project.duties.find((duty) => duty.id === openId) ?? project.duties[0];
export const titleOf = ({ values }) => [values.tag, values.name].filter(Boolean).join(" ");
const isUntouched = () => !project.name && !project.catalogs.length && project.duties.every(isBlank);

async function store() {
  const status = one("#kept");
  const own = ++writes;
  Object.assign(project, { changed: Date.now(), open: openId });
  status.dataset.state = "writing";
  try {
    await keep("projects", project.id, project);
    sessionStorage.setItem("project", project.id);
    otherTabs.postMessage(project.id);
    if (own < writes || status.textContent === UNKEPT) return;
    status.textContent = "Kept in this browser";
    status.dataset.state = "kept";
  } catch {
    failed();
  }
}

function failed() {
  one("#kept").textContent = UNKEPT;
  one("#kept").classList.add("failed");
}

/** Change the project, keep it, and tell those who show it. */
export function change(types, edit) {
  edit(project);
  store();
  tell(types);
}

export function showDuty(id) {
  change("duty duties", () => (openId = id));
}

/** Add duties, in place of a blank one. The first of them is opened. */
export function addDuties(entries) {
  const added = entries.map(newDuty);
  project.duties = [...project.duties.filter((duty) => !isBlank(duty)), ...added];
  showDuty(added[0].id);
}

/** Returns what puts it back. */
export function removeDuty(duty) {
  const [from, place] = [project, project.duties.indexOf(duty)];
  change("duty duties", ({ duties }) => {
    duties.splice(place, 1);
    if (!duties.length) duties.push(newDuty());
  });
  return () => from === project && change("duty duties", ({ duties }) => duties.splice(place, 0, duty));
}

export async function textOf({ id, name }) {
  const text = texts.get(id) ?? (await kept("catalogs", id));
  if (text === undefined) throw new Error(`The browser has lost the catalog ${name}; add it again.`);
  return text;
}

async function holdText(text) {
  const id = newId();
  texts.set(id, text);
  await keep("catalogs", id, text).catch(failed);
  return id;
}

function dropText({ id }) {
  discard("catalogs", id).catch(() => {});
  // If this fails, the server drops it by itself in time.
  if (tokens.has(id)) send("project/forget", { token: tokens.get(id) }).catch(() => {});
  for (const held of [texts, tokens]) held.delete(id);
}

/** A name that no other catalog has, so that one maker's file never replaces another's. */
function freeName(name) {
  const taken = new Set(project.catalogs.map((catalog) => catalog.name));
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name} (${number})`;
  return free;
}

async function held(name, text, screened = true) {
  const { token, pumps } = await ask("project/catalog", { name, text });
  const catalog = { id: await holdText(text), name, pumps, screened };
  tokens.set(catalog.id, token);
  return catalog;
}

/** Put a catalog in another's place; with no `next`, only take that one out. */
function swap(earlier, next) {
  const place = project.catalogs.findIndex(({ id }) => id === earlier?.id);
  if (place < 0) project.catalogs.push(next);
  else dropText(project.catalogs.splice(place, 1, ...(next ? [next] : []))[0]);
}

/** Each catalog that has some of these models, with what is left of it without them. */
function withoutModels(models) {
  const without = async (catalog) => {
    const sent = { catalog: { name: catalog.name, text: await textOf(catalog) }, models: models[catalog.name] };
    const { text } = await ask("project/without", sent);
    return [catalog, text && (await held(catalog.name, text))];
  };
  return Promise.all(project.catalogs.filter(({ name }) => Object.hasOwn(models, name)).map(without));
}

/**
 * Screen a tidy catalog, in place of the one that it `corrects` if any. Where it is a second offer of a model,
 * `decide(name, models, duties)` says "replace" or "keep"; with any other answer nothing is added.
 */
export async function addCatalog({ name, text }, corrects, decide) {
  const namesake = project.catalogs.find((catalog) => catalog.name === name);
  const replaced = corrects ?? (namesake && (await textOf(namesake)) === text ? namesake : undefined);
  name = replaced?.name ?? freeName(name.slice(0, 180));
  const { duties } = project;
  const chosen = duties.map(({ values }) => ({ model: values["choose.model"], maker: values["choose.maker"] }));
  // The makers' answers name their pumps as the choices do, so they are asked about after them.
  const answers = duties.map(({ values }) => answersIn(values));
  const named = [...chosen, ...answers.flat().map(({ model, maker }) => ({ model, maker }))];
  const { models, choices: rivalled } = replaced
    ? { models: {}, choices: [] }
    : await askWithChoices("project/rivals", { added: { name, text }, chosen: named });
  const choices = rivalled.filter(({ duty }) => duty < duties.length);
  const renamed = new Map(rivalled.slice(choices.length).map(({ duty, name }) => [answers.flat()[duty - duties.length], name]));
  const resting = choices.map(({ duty }) => duties[duty]);
  const answer = Object.keys(models).length ? await decide(name, models, resting) : "keep";
  if (!["keep", "replace"].includes(answer)) return false;
  const [added, others] = [await held(name, text), answer === "replace" ? await withoutModels(models) : []];
  change(rivalled.length ? "duty duties choices" : "choices", ({ catalogs }) => {
    // Typical sizes only stand in for real pumps, unless one of them has been chosen.
    if (!catalogs.length && server.bundled && !chosen.some(({ model }) => model)) project.installed_catalogs = [];
    for (const [earlier, rest] of [...others, [replaced, added]]) swap(earlier, rest);
    // A choice stays with the offer that was chosen, and goes when that offer does.
    resting.forEach(({ values }, index) => {
      if (answer === "keep") values["choose.model"] = choices[index].name;
      else for (const key of Object.keys(values).filter((each) => each.startsWith("choose."))) delete values[key];
    });
    // So does an answer: it was given for the earlier offer.
    duties.forEach((duty, index) => {
      if (!answers[index].some((each) => renamed.has(each))) return;
      const kept = answers[index].filter((each) => answer === "keep" || !renamed.has(each));
      duty.values = withAnswers(duty.values, kept.map((each) => ({ ...each, model: renamed.get(each) ?? each.model })));
    });
  });
  return true;
}

export function removeCatalog(catalog) {
  change("choices", ({ catalogs }) => catalogs.splice(catalogs.indexOf(catalog), 1));
  dropText(catalog);
}

const screened = () => project.catalogs.filter((catalog) => catalog.screened);

/** Text that changes whenever the catalogs or the units could change an answer. */
export const choicesMark = () =>
  JSON.stringify([project.installed_catalogs, screened().map(({ id }) => id), project.units]);

async function choices() {
  const catalogs = project.installed_catalogs.length ? [server.token] : [];
  for (const catalog of screened()) {
    if (!tokens.has(catalog.id)) {
      const sent = { name: catalog.name, text: await textOf(catalog) };
      tokens.set(catalog.id, (await ask("project/catalog", sent)).token);
    }
    catalogs.push(tokens.get(catalog.id));
  }
  const { units, installed_catalogs, house_rules } = project;
  return { catalogs, units, installed_catalogs, house_rules };
}

/** Send a request with the project's catalogs and units. Catalogs that the server lost go again. */
export async function sendWithChoices(route, body, signal) {
  try {
    return await send(route, { ...body, ...(await choices()) }, signal);
  } catch (error) {
    if (error.status !== GONE) throw error;
    tokens.clear();
    return send(route, { ...body, ...(await choices()) }, signal);
  }
}

export const askWithChoices = async (...request) => (await sendWithChoices(...request)).json();

/** A duty as the server takes it. */
export const sentDuty = ({ values, warnings, unread }) => ({ values, warnings, unread });

/** The whole project, as the server takes it to write its file. */
export async function sentProject() {
  const { name, units, installed_catalogs, house_rules } = project;
  const catalogs = await Promise.all(
    project.catalogs.map(async (each) => ({ name: each.name, screened: each.screened, text: await textOf(each) })),
  );
  const duties = project.duties.filter((duty) => !isBlank(duty)).map(sentDuty);
  return { name, units, installed_catalogs, house_rules, duties, catalogs };
}

function enter(entered, duty = entered.open) {
  project = entered;
  openId = duty;
  tell("duty duties choices");
}

async function made({ duties = [], catalogs = [], ...settings }) {
  const opened = async ({ text, ...catalog }) => ({ ...catalog, id: await holdText(text) });
  return {
    id: newId(),
    name: "",
    units: null,
    installed_catalogs: server.installed_catalogs,
    house_rules: server.house_rules,
    ...settings,
    duties: (duties.length ? duties : [{}]).map(newDuty),
    catalogs: await Promise.all(catalogs.map(opened)),
  };
}

/** Begin another project, empty or from a file. The one that was open stays in the browser. */
export async function beginProject(contents = {}) {
  const begun = await made(contents);
  if (isUntouched()) discard("projects", project.id).catch(() => {});
  enter(begun);
  await store();
}

/** The projects in this browser, the latest first. */
export async function keptProjects() {
  const projects = await allKept("projects").catch(() => []);
  return projects.sort((first, second) => second.changed - first.changed);
}

export async function resumeProject(id) {
  enter((await kept("projects", id)) ?? project);
  await store();
}

export async function deleteProject({ id, catalogs }) {
  await discard("projects", id);
  catalogs.forEach(dropText);
}

/** Open this tab's project or else the latest, and follow what other tabs do to it. */
export async function startProject() {
  const projects = await keptProjects();
  const own = projects.find(({ id }) => id === sessionStorage.getItem("project"));
  enter(own ?? projects[0] ?? (await made({})));
  if (projects.length) one("#kept").textContent = "Kept in this browser";
  otherTabs.onmessage = async ({ data: id }) => {
    if (id === project.id) enter((await kept("projects", id)) ?? project, openDuty().id);
  };
}
