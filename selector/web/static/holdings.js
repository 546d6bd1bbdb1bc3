// The project's catalogs: the ticks that screen them, and their page.

import { openCatalogDialog, startCatalogs } from "./catalogs.js";
import { all, announce, copyOf, counted, element, on, one, save, working } from "./dom.js";
import { addCatalog, change, project, removeCatalog, server, textOf, titleOf, when } from "./project.js";

const MOST_TICKS = 2; // beside the duty; the catalogs' page has them all
const MOST_NAMES = 6;
let viewed; // the catalog that is open in the dialog, to be corrected

const catalogAt = (control) =>
  project.catalogs.find(({ id }) => id === control.closest("[data-catalog]").dataset.catalog);

function tick({ id, name, screened }) {
  const box = element("input", { type: "checkbox", id: `tick-${id}`, checked: screened });
  const label = element("label", { title: name }, box, " ", element("span", {}, name));
  label.dataset.catalog = id;
  return label;
}

function row({ id, name, pumps, screened }) {
  const made = copyOf(one("#catalog-row"));
  made.dataset.catalog = id;
  Object.assign(one("input", made), { id: `row-${id}`, checked: screened });
  one("b", made).textContent = name;
  one("small", made).textContent = counted(pumps, "pump");
  for (const button of all("button", made)) button.ariaLabel = `${button.textContent}: ${name}`;
  return made;
}

function show() {
  const { catalogs } = project;
  const focused = document.activeElement.id;
  const screened = catalogs.filter((catalog) => catalog.screened).length;
  const link = element("a", { href: "#catalogs" }, `${screened} of your ${catalogs.length} catalogs`);
  one("#own-ticks").replaceChildren(...(catalogs.length > MOST_TICKS ? [link] : catalogs.map(tick)));
  one("#catalog-rows").replaceChildren(...catalogs.map(row));
  for (const box of all("[data-installed]")) box.checked = project.installed_catalogs.length > 0;
  one("#units").value = project.units ?? "";
  if (focused) document.getElementById(focused)?.focus();
}

/** Ask what a second offer of a model is to do. */
function decide(name, models, duties) {
  const dialog = one("#offer-dialog");
  const few = (names) => names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? " and others" : "");
  const lines = Object.entries(models).map(([catalog, own]) => element("li", {}, `${few(own)}, in ${catalog}`));
  one("[data-offer=name]", dialog).textContent = name;
  one("ul", dialog).replaceChildren(...lines);
  one("[data-offer=chosen]", dialog).hidden = !duties.length;
  one("[data-offer=chosen] b", dialog).textContent = few(duties.map((duty) => titleOf(duty) || "your duty"));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

const actions = {
  async view(catalog) {
    viewed = catalog;
    openCatalogDialog([new File([await textOf(catalog)], `${catalog.name}.csv`)]);
  },
  download: async (catalog) => save(new Blob([await textOf(catalog)]), catalog.name, "csv"),
  remove(catalog) {
    if (!confirm(`Remove the catalog ${catalog.name} from this project?`)) return;
    removeCatalog(catalog);
    one("[data-page=catalogs] [data-add-catalog]").focus();
  },
};

export function startHoldings() {
  when("choices", show);
  startCatalogs(async (catalog) => {
    if (!(await addCatalog(catalog, viewed?.name === catalog.name ? viewed : undefined, decide))) return false;
    announce(`${catalog.name} is now screened.`);
    location.hash = "selection";
    return true;
  });
  one("#catalog-dialog").addEventListener("close", () => (viewed = undefined));
  on(one("#offer-dialog"), "click", "button", ({ value }) => one("#offer-dialog").close(value));
  on(document.body, "click", "[data-add-catalog]", () => openCatalogDialog());
  on(document.body, "change", "[data-catalog] input", (box) =>
    change("choices", () => (catalogAt(box).screened = box.checked)),
  );
  on(document.body, "change", "[data-installed]", (box) =>
    change("choices", () => (project.installed_catalogs = box.checked ? server.installed_catalogs : [])),
  );
  on(one("#catalog-rows"), "click", "[data-do]", (button) =>
    working(button, () => actions[button.dataset.do](catalogAt(button))),
  );
  one("#units").onchange = ({ target }) => change("choices", () => (project.units = target.value || null));
}
