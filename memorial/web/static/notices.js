// Messages: a `question` or a `fault` stays under the bar, and `news` floats in a corner.

import { Stopped } from "./api.js";
import { button, byId, element, fill } from "./dom.js";

const shown = new Map();
const BRIEF = 9000;

function stack() {
  const news = [...shown.values()].filter((box) => box.className === "news");
  let below = 0;
  for (const box of news) {
    box.style.marginBottom = `${below}px`;
    below += box.offsetHeight + 8;
  }
}

export function dismiss(name) {
  shown.get(name)?.remove();
  shown.delete(name);
  stack();
}

export const isShown = (name) => shown.has(name);

export function notify(name, kind, words, ...controls) {
  const box = shown.get(name) ?? byId("notices").appendChild(element("div"));
  clearTimeout(box.timer);
  box.className = kind;
  fill(box, element("span", {}, words), controls);
  shown.set(name, box);
  stack();
  return box;
}

export const closer = (name) => button("Fechar", () => dismiss(name), { class: "quiet" });

export function tell(name, words) {
  notify(name, "news", words, closer(name)).timer = setTimeout(() => dismiss(name), BRIEF);
}

export function complain(error) {
  if (error instanceof Stopped && isShown("stopped")) return;
  notify("fault", "fault", error.message, closer("fault"));
}
