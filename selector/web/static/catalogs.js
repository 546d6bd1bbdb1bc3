// The dialog that takes curves in. It ends by handing on each catalog as a tidy table.

import { onFiles } from "./cards.js";
import { Reading } from "./curves/reading.js";
import { Tracer } from "./curves/tracer.js";
import { element, one } from "./dom.js";

const isSheet = (file) =>
  /^image\/|\/pdf$/.test(file.type) || /\.(pdf|png|jpe?g|gif|bmp|tiff?|webp)$/i.test(file.name);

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

/** Each PDF or picture is read alone, as quotations differ in type and speed; tables go together. */
function add(files) {
  const tables = files.filter((file) => !isSheet(file));
  const groups = [...files.filter(isSheet).map((file) => [file]), ...(tables.length ? [tables] : [])];
  const added = (files.length ? groups : [[]]).map(
    (group) => new Reading(one("#catalog-readings"), group, owner),
  );
  for (const reading of added) readings.add(reading);
  for (const reading of added) reading.start({ alone: added.length === 1 });
  added[0].reveal();
  owner.changed();
}

function showStatus() {
  const ready = [...readings].filter((reading) => reading.tidy);
  const waiting = [...readings].filter((reading) => !reading.tidy);
  const link = (reading) =>
    element(
      "button",
      { type: "button", className: "link", onclick: () => reading.reveal() },
      `${reading.title}: ${reading.need}`,
    );
  const button = one("#catalog-use");
  one("#catalog-status").replaceChildren(
    element("span", { className: "error" }, failure),
    ...waiting.map(link),
  );
  button.textContent =
    ready.length > 1
      ? `Use these ${ready.length} catalogs`
      : ready.length && waiting.length
        ? "Use the one that is ready"
        : "Use this catalog";
  // Never disabled: the click may be what leaves the last field, and so starts the last reading.
  button.classList.toggle("primary", ready.length > 0);
  one("#catalog-intake .intake-foot").hidden = !readings.size;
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
  onFiles("catalog", async (files) => add(files));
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
  if (files.length) add(files);
}
