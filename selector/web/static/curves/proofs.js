// The maker's own pages, with what was read drawn over them.

import { all, fill, one } from "../dom.js";
import { ask } from "../server.js";
import { LEFT_OUT, colourOf, label, shape } from "./overlay.js";

const FRAME = "#0060c0";

export class Proofs {
  #pictures = new Map();
  #seen = new Set(); // the proofs that have been in sight, each as its text
  #sight = new IntersectionObserver(
    (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && this.#seen.add(this.#keyOf(target))),
    { threshold: 0.3 },
  );

  /** `files()` promises the files as the server takes them. */
  constructor(holder, files, onError) {
    Object.assign(this, { holder, files, onError });
    holder.addEventListener("toggle", () => this.#draw(), true);
  }

  /** Pages that show the same as before stay as the user has scrolled them. */
  show(html, proofs) {
    const shown = html + JSON.stringify(proofs);
    if (shown === this.shown) return;
    Object.assign(this, { shown, proofs });
    this.#sight.disconnect();
    fill(this.holder, html);
    this.#draw();
  }

  /** The pages stay to compare with, while their figures are edited in the grid. */
  freeze() {
    for (const each of all("[data-do=trace], [data-do=untrace], .badge", this.holder)) each.remove();
  }

  enlarge(button) {
    const frame = one(".proof", button.closest("details"));
    const middle = (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight;
    button.ariaPressed = frame.classList.toggle("enlarged");
    frame.scrollTop = middle * frame.scrollHeight - frame.clientHeight / 2;
  }

  /** Bring up a page that waits to be checked and has not been in sight. Says whether there is one. */
  showUnseen() {
    const frame = all("[data-unchecked]", this.holder).find((each) => !this.#seen.has(this.#keyOf(each)));
    if (frame) frame.closest("details").open = true;
    frame?.scrollIntoView({ block: "center" });
    return Boolean(frame);
  }

  picture({ route, page, turn = 0, view = null }, { afresh } = {}) {
    const key = JSON.stringify([route, page, turn, view]);
    if (afresh || !this.#pictures.has(key)) {
      const asked = this.files().then(([file]) => ask(`files/${route}`, { file, page, turn, view }));
      asked.catch(() => this.#pictures.delete(key));
      this.#pictures.set(key, asked);
    }
    return this.#pictures.get(key);
  }

  #keyOf(frame) {
    const { page, curves, ticks, quoted } = this.proofs[frame.dataset.proof] ?? {};
    return JSON.stringify([page, curves, ticks, quoted]);
  }

  #draw() {
    for (const frame of all("details[open] > [data-proof]:not([data-drawn])", this.holder)) {
      frame.dataset.drawn = "";
      const proof = this.proofs[frame.dataset.proof];
      all("li", frame.nextElementSibling).forEach((line, index) =>
        line.style.setProperty("--curve", proof.curves[index].used ? colourOf(index) : LEFT_OUT),
      );
      this.picture(proof)
        .then((picture) => {
          drawProof(frame, picture, proof);
          this.#sight.observe(frame);
        })
        .catch(this.onError);
    }
  }
}

function drawProof(frame, { image, width, height }, { curves, frames, ticks }) {
  const size = width / 190;
  const marks = curves.flatMap(({ points, used }, index) => {
    const stroke = used ? colourOf(index) : LEFT_OUT;
    const [x, y] = points[Math.floor(points.length * (0.25 + 0.13 * (index % 5)))] ?? [-width, 0];
    const cross = (cx, cy) =>
      `M${cx - size} ${cy - size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`;
    return [
      ...points.map(([cx, cy]) =>
        shape(used ? "circle" : "path", {
          class: "thin",
          stroke,
          ...(used ? { cx, cy, r: size } : { d: cross(cx, cy) }),
        }),
      ),
      label(String(index + 1), [x, y - 2 * size], 4 * size, stroke),
    ];
  });
  const boxes = frames.map(([[left, top], [right, bottom]]) =>
    shape("path", { class: "thin framed", stroke: FRAME, d: `M${left} ${top}H${right}V${bottom}H${left}z` }),
  );
  frame.replaceChildren(
    shape(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true },
      shape("image", { href: image, width, height }),
      ...boxes,
      ...marks,
      ...ticks.map(([[x, y], text]) => label(text, [x, y + size], 3.2 * size, FRAME, "start")),
    ),
  );
  const spots = curves.length ? curves.flatMap(({ points }) => points) : frames.flat();
  const top = spots.reduce((least, [, y]) => Math.min(least, y), height);
  if (spots.length) frame.scrollTop = (top / height - 0.06) * frame.scrollHeight;
}
