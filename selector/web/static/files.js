// Files in and out. Whatever is dropped on the page goes to the part that reads its kind.

import { onFiles } from "./cards.js";
import { isMapping, openCatalogDialog } from "./catalogs.js";
import { announce, clearWarning, on, one, save, warn, working } from "./dom.js";
import { readList } from "./lists.js";
import { addDuties, beginProject, project, sentProject } from "./project.js";
import { ask, encoded, send } from "./server.js";

const TABLE = /\.(csv|tsv|txt|xls[xmb]?|ods)$/i;

/** A duty or a project, rather than a catalog, which may be JSON too. */
async function isOurs(file) {
  if (!/\.json$/i.test(file.name)) return /\.ya?ml$/i.test(file.name) && !(await isMapping(file));
  const text = (await file.text()).replaceAll("\0", "");
  if (/\.project\b/i.test(file.name) || text.includes('"pump-selector project"')) return true;
  try {
    const { flow, dosing, heat } = JSON.parse(text);
    return Boolean(flow ?? dosing ?? heat) && !Array.isArray(flow);
  } catch {
    return false;
  }
}

async function open(file) {
  const [sent] = await encoded([file], Number(document.body.dataset.mostProjectBytes));
  const opened = await ask("project/open", sent);
  if (opened.project) await beginProject(opened.project);
  else addDuties([opened]);
  location.hash = opened.project?.duties.length > 1 ? "project" : "selection";
  announce(`Opened ${file.name}.`);
}

async function take(files) {
  const catalogs = [];
  clearWarning();
  for (const file of files) {
    if (await isOurs(file)) await open(file);
    else if (location.hash === "#project" && TABLE.test(file.name)) await readList(file);
    else catalogs.push(file);
  }
  if (catalogs.length) openCatalogDialog(catalogs);
}

export function startFiles() {
  onFiles("list", (files) => Promise.all(files.map(async (file) => ((await isOurs(file)) ? open(file) : readList(file)))));
  for (const type of ["dragover", "dragleave", "drop"]) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      const free = !event.defaultPrevented && !one("dialog[open]");
      event.preventDefault(); // else the file would replace the page
      document.body.classList.toggle("dropping", free && type === "dragover");
      if (free && type === "drop") take([...event.dataTransfer.files]).catch(warn);
    });
  }
  on(document.body, "click", "[data-open-file]", () => one("#any-file").click());
  one("#any-file").onchange = ({ target }) => {
    take([...target.files]).catch(warn);
    target.value = ""; // so that the same file can be picked again once it is mended
  };
  on(document.body, "click", "[data-save-project]", (button) =>
    working(button, async () => {
      const response = await send("project/save", await sentProject());
      save(await response.blob(), project.name || "pumps", "project.json");
    }),
  );
}
