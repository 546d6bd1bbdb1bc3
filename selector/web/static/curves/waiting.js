// Wait for a file to be read, and say how far it is.

import { ask } from "../server.js";

const EVERY_MS = 400;

let line = Promise.resolve();
let waiting = 0;

/** New files are read one after another: a browser has few connections, and the page needs the rest. */
export function inTurn(task, tell) {
  if (waiting++) tell("Waiting for the files above…");
  const done = line.then(task).finally(() => waiting--);
  line = done.catch(() => {});
  return done;
}

/** Read files. Aborting the signal closes the request, and the server then stops. */
export async function watched(sent, signal, tell) {
  const watch = crypto.getRandomValues(new Uint32Array(4)).join("-");
  let [finished, told, timer] = [false, "Reading…"];
  const glance = async () => {
    const { text } = await ask(`files/progress/${watch}`).catch(() => ({}));
    if (finished) return;
    if (text && text !== told) tell((told = text));
    timer = setTimeout(glance, EVERY_MS);
  };
  tell(told);
  timer = setTimeout(glance, EVERY_MS);
  try {
    return await ask("files/read", { ...sent, watch }, signal);
  } finally {
    finished = true;
    clearTimeout(timer);
  }
}
