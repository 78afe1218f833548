// What is folded away. It is drawn only when opened, and stays open when the form is drawn again.

import { element, fill } from "./dom.js";

export const opened = new Set(["usina"]);

export const redraw = () => document.dispatchEvent(new Event("redraw"));

export function fold(name, title, content, attributes = {}) {
  const body = element("div");
  const summary = element("summary", { id: `fold:${name}` }, title);
  const box = element("details", { ...attributes, open: opened.has(name) }, summary, body);
  if (box.open) fill(body, content());
  // Not on "toggle", which comes late: the fields must be there for the next key pressed.
  summary.addEventListener("click", () => {
    if (box.open) return void opened.delete(name);
    opened.add(name);
    fill(body, content());
    document.dispatchEvent(new Event("unfolded"));
  });
  return box;
}
