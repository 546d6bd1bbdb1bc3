// The dialog that takes curves in. It ends by handing on each catalog as a tidy table.

import { onFiles } from "./cards.js";
import { Reading } from "./curves/reading.js";
import { Tracer } from "./curves/tracer.js";
import { element, one } from "./dom.js";
import { ask, encoded } from "./server.js";

const isSheet = (file) =>
  /^image\/|\/pdf$/.test(file.type) || /\.(pdf|png|jpe?g|gif|bmp|tiff?|webp)$/i.test(file.name);

/** A mapping has none of a duty's keys but `format`. */
export async function isMapping(file) {
  if (!/\.ya?ml$/i.test(file.name)) return false;
  const keys = (await file.text()).match(/^\w+(?=:)/gm) ?? [];
  return keys.length > 1 && keys.every((key) => MAPPING_KEYS.test(key));
}

const MAPPING_KEYS = /^(format|set|types|models|units|columns|file_name|series_name|decimal|encoding|pictures|accept)$/;

const readings = new Set();
let dialog, tracer, handOn;
let failure = "";

const owner = {
  changed() {
    failure = "";
    showStatus();
  },
  removed(reading) {
    readings.delete(reading);
    one("#catalog-file").focus();
    owner.changed();
  },
  add: (files) => add(files),
  async trace(...what) {
    showTracer(true);
    const traced = await tracer.open(...what);
    showTracer(false);
    return traced;
  },
};

function showTracer(shown) {
  one("#tracer").hidden = !shown;
  one("#catalog-intake").hidden = shown;
  if (shown) one("#tracer-picture").focus();
}

/** Saved mappings go with the files that they come with, or else with one that is here already. */
async function take(files) {
  const flags = await Promise.all(files.map(isMapping));
  const others = files.filter((_, index) => !flags[index]);
  const saved = [];
  try {
    for (const file of await encoded(files.filter((_, index) => flags[index])))
      saved.push(await ask("files/reopen", file));
    if (others.length) return add(others, saved);
    for (const mapping of saved) {
      const [traced] = mapping.pictures;
      const own = [...readings].findLast(
        (reading) => !reading.grid && (!traced || reading.fingerprint === traced.fingerprint),
      );
      if (!own) throw new Error(`Drop the mapping together with ${traced?.file ?? "the maker's file"}.`);
      tracer.finish?.(null);
      own.reopen(mapping);
    }
  } catch (error) {
    failure = error.message;
    showStatus();
  }
}

/** Each PDF or picture is read alone, as quotations differ in type and speed; tables go together. */
function add(files, mappings = []) {
  const tables = files.filter((file) => !isSheet(file));
  const groups = [...files.filter(isSheet).map((file) => [file]), ...(tables.length ? [tables] : [])];
  const added = (files.length ? groups : [[]]).map(
    (group) => new Reading(one("#catalog-readings"), group, owner),
  );
  for (const reading of added) readings.add(reading);
  for (const reading of added) {
    const alone = added.length === 1;
    const named = mappings.find(({ pictures }) => pictures.some(({ file }) => file === reading.title));
    reading.start({ alone, saved: named ?? mappings.find(({ pictures }) => alone || !pictures.length) });
  }
  added[0].reveal();
  owner.changed();
}

function showStatus() {
  const ready = [...readings].filter((reading) => reading.tidy);
  const waiting = [...readings].filter((reading) => !reading.tidy);
  const unchecked = ready.filter((reading) => reading.unchecked);
  const link = (reading) =>
    element(
      "button",
      { type: "button", className: "link", onclick: () => reading.reveal() },
      `${reading.title}: ${reading.unchecked ? "conditional until you accept it" : reading.need}`,
    );
  const button = one("#catalog-use");
  one("#catalog-status").replaceChildren(
    element("span", { className: "error" }, failure),
    ...[...waiting, ...unchecked].map(link),
  );
  button.textContent =
    ready.length > 1
      ? `Use these ${ready.length} catalogs`
      : ready.length && waiting.length
        ? "Use the one that is ready"
        : "Use this catalog";
  // Never disabled: the click may be what leaves the last field, and so starts the last reading.
  button.classList.toggle("primary", ready.length > 0);
  one("#catalog-intake .intake-foot").hidden = !readings.size && !failure;
  dialog.classList.toggle("filled-in", readings.size > 0);
}

async function use() {
  const button = one("#catalog-use");
  if (button.ariaBusy) return;
  button.ariaBusy = "true";
  await Promise.all([...readings].map((reading) => reading.settled()));
  const names = [];
  try {
    for (const reading of [...readings].filter((each) => each.tidy)) {
      const repeats = names.filter((name) => name === reading.name).length;
      names.push(reading.name);
      const name = repeats ? `${reading.name} (${repeats + 1})` : reading.name;
      if (await handOn({ name, text: reading.tidy })) reading.remove();
    }
  } catch (error) {
    failure = error.message;
  }
  button.ariaBusy = null;
  showStatus();
  if (readings.size) [...readings][0].reveal();
  else dialog.close();
}

/** `onCatalog({name, text})` is given each catalog that the user accepts. It says whether it took it, and may throw. */
export function startCatalogs(onCatalog) {
  [dialog, tracer, handOn] = [one("#catalog-dialog"), new Tracer(one("#tracer")), onCatalog];
  onFiles("catalog", take);
  one("#catalog-type").onclick = () => add([]);
  one("#catalog-use").onclick = use;
  one("#catalog-close").onclick = () => dialog.close();
  dialog.addEventListener("paste", ({ target, clipboardData }) => {
    if (clipboardData.files.length && !target.matches("input[type=text]") && one("#tracer").hidden)
      add([...clipboardData.files]);
  });
  showStatus();
}

/** What was left unfinished when the dialog was closed is still there. */
export function openCatalogDialog(files = []) {
  if (!dialog.open) dialog.showModal();
  if (files.length) take(files);
}
