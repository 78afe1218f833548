// The left side: the form or the file's text, with each error beside its field.

import { byId, fill, folded } from "./dom.js";
import { draft } from "./draft.js";
import { opened } from "./folds.js";
import { showWelcome } from "./help.js";
import { tell } from "./notices.js";
import { describe, fieldRoutes, isWithin, keyOf, routeOf, valueAt } from "./schema.js";
import { sections } from "./sections.js";

const form = byId("form");
const textBox = byId("text");
let problems = [];
let wantsText = false;

/** Of the elements that have this attribute, the one for the key or for what is nearest around it. */
function nearest(attribute, key) {
  const around = [...form.querySelectorAll(`[${attribute}]`)].filter((box) => {
    const own = box.getAttribute(attribute);
    return (!own || isWithin(key, own)) && !box.closest("details:not([open])");
  });
  return around.sort(
    (a, b) => b.getAttribute(attribute).length - a.getAttribute(attribute).length,
  )[0];
}

export function showProblems(found = problems) {
  problems = found;
  for (const box of form.querySelectorAll(".error")) box.textContent = "";
  for (const box of form.querySelectorAll("[aria-invalid]")) box.removeAttribute("aria-invalid");
  for (const { key, message } of problems) {
    byId(`field:${key}`)?.setAttribute("aria-invalid", "true");
    const box = nearest("data-errors", key);
    if (!box) continue;
    const title = box.dataset.errors === key ? "" : `${describe(routeOf(key)).titles.at(-1)}: `;
    box.append(`${title}${message} `);
  }
}

function draw() {
  const asText = wantsText || !draft.values;
  form.hidden = asText;
  textBox.hidden = !asText;
  byId("search").disabled = asText;
  byId("as-text").textContent = asText ? "Ver como formulário" : "Ver como texto";
  if (asText) {
    if (textBox.value !== draft.text) textBox.value = draft.text;
    return;
  }
  const active = document.activeElement;
  const wasInside = form.contains(active);
  const { scrollTop } = form;
  const section = active.closest("section.card")?.dataset.place;
  const { id, value, selectionStart, selectionEnd } = active;
  fill(form, sections());
  showProblems();
  form.scrollTop = scrollTop;
  if (!wasInside) return;
  const again = byId(id) ?? byId(`fold:${section}`) ?? byId(`add:${section}`) ?? byId("fold:usina");
  again.focus({ preventScroll: true });
  if (again.id !== id || selectionStart == null) return;
  // What was typed while the form waited for its values is still on its way to them.
  if (draft.typed(id.replace("field:", "")) !== undefined) again.value = value;
  if (again.value === value) again.setSelectionRange(selectionStart, selectionEnd);
}

function selectLine(number) {
  const lines = textBox.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  textBox.focus();
  textBox.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  textBox.scrollTop = (textBox.scrollHeight * (number - 8)) / lines.length;
}

/** Unfolds as much as the field needs, and puts the cursor in it. */
export function reveal(key, line) {
  if (line && (form.hidden || !key)) {
    wantsText = true;
    draw();
    return selectLine(line);
  }
  wantsText = false;
  const route = routeOf(key);
  const outer = route.map((_, at) => keyOf(route.slice(0, at + 1)));
  const find = () =>
    byId(`field:${key}`) ?? form.querySelector(`[data-place="${CSS.escape(key)}"]`);
  opened.add(outer[0]);
  draw();
  const rows = outer.slice(1, -1);
  for (const name of [
    ...rows,
    ...outer
      .slice(0, -1)
      .reverse()
      .map((each) => `${each}/more`),
  ]) {
    if (find()) break;
    opened.add(name);
    draw();
  }
  const found = find() ?? nearest("data-place", key);
  const box = found?.id ? found : found?.querySelector("input, select, button, summary");
  found?.scrollIntoView({ block: found.id ? "center" : "start" });
  box?.focus({ preventScroll: true });
  box?.select?.();
}

function offerSearch() {
  const box = byId("search");
  const routes = new Map();
  for (const route of fieldRoutes("Project", [], { all: true })) {
    routes.set(describe(route).titles.join(" › "), route);
  }
  fill(
    byId("all-fields"),
    [...routes.keys()].map((title) => new Option(title)),
  );
  const go = async (route) => {
    box.value = "";
    const section = route.slice(0, -1);
    if (valueAt(section) === undefined) {
      await draft.change([{ action: "add", route: section }]);
      tell(
        "added",
        `“${describe(section).titles.at(-1)}” entrou no projeto. “Desfazer” volta atrás.`,
      );
    }
    reveal(keyOf(route));
  };
  box.addEventListener("input", () => routes.has(box.value) && go(routes.get(box.value)));
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !box.value) return;
    const words = folded(box.value).split(" ");
    const found = [...routes].filter(([title]) =>
      words.every((word) => folded(title).includes(word)),
    );
    const best =
      found.find(([, route]) => valueAt(route)) ??
      found.find(([, route]) => valueAt(route.slice(0, -1)) !== undefined) ??
      found[0];
    if (best) go(best[1]);
    else tell("search", `Nenhum dado tem “${box.value}” no nome.`);
  });
}

export function startForm() {
  draft.addEventListener("values", draw);
  document.addEventListener("redraw", draw);
  document.addEventListener("unfolded", () => setTimeout(showProblems));
  document.addEventListener("reveal", (event) => reveal(keyOf(event.detail)));
  textBox.addEventListener("input", () => draft.type("/text", [], textBox.value));
  textBox.addEventListener("blur", () => draft.endBurst());
  byId("as-text").addEventListener("click", async () => {
    await draft.settled();
    wantsText = !form.hidden;
    if (!draft.values) tell("text", "O formulário volta quando o erro do texto for corrigido.");
    draw();
  });
  showWelcome();
  offerSearch();
}
