// The box in which one value is typed or chosen.

import { cellsOf, isBare, matched, unitFor, withUnit } from "./clipboard.js";
import { element } from "./dom.js";
import { draft } from "./draft.js";
import { chooser, reading } from "./files.js";
import { showHelp } from "./help.js";
import { complain } from "./notices.js";
import { describe, entriesOf, keyOf, kinds, valueAt } from "./schema.js";

const FLOWS = "vazoes.arquivo";

function textOf(field, value) {
  if (Array.isArray(value)) {
    const items = value.map((item) => textOf({}, item));
    return items.join(field.control === "lines" ? "\n" : "; ");
  }
  if (typeof value !== "object") return value ?? "";
  return entriesOf(value)
    .map(([name, each]) => `${name}: ${textOf({}, each)}`)
    .join("; ");
}

function list(field, text) {
  const plain = (words) =>
    words
      .normalize("NFKD")
      .replace(/\p{M}|[\s_-]/gu, "")
      .toLowerCase();
  const known = field.options.find((option) => option.map(plain).includes(plain(text)));
  // A synonym, or a mistake, is shown as it was written.
  const options = [
    ["", field.default || "—"],
    ...field.options,
    ...(text && !known ? [[text, text]] : []),
  ];
  const box = element(
    "select",
    {},
    options.map(([value, words]) => new Option(words, value)),
  );
  if (field.default) box.options[0].text = `${field.default} (padrão)`;
  box.value = known?.[0] ?? text;
  const shade = () => box.classList.toggle("blank", !box.value);
  box.addEventListener("input", shade);
  shade();
  return box;
}

function boxFor(field, text) {
  if (field.control === "choice") return list(field, text);
  const isLong = ["lines", "paragraphs"].includes(field.control);
  const box = element(isLong ? "textarea" : "input", {
    rows: isLong && 4,
    placeholder: field.control === "file" ? "arraste o arquivo para cá" : field.default || " ",
    autocomplete: "off",
    spellcheck: String(field.control === "paragraphs"),
  });
  box.value = text;
  return box;
}

function valueOf(field, text, unit) {
  if (field.control !== "lines") return withUnit(text, unit);
  const lines = cellsOf(text).map((cells) => withUnit(cells.filter(Boolean).join("; "), unit));
  return lines.length ? lines : "";
}

/** Columns go to this list of numbers and to those after it, as for a curve's points. */
function pasteNumbers(event, field, route) {
  let rows = cellsOf(event.clipboardData.getData("text"));
  if (rows.flat().length < 2) return;
  event.preventDefault();
  if (rows.length === 1) rows = rows[0].map((cell) => [cell]);
  const owner = route.slice(0, -1);
  const lists = (kinds[describe(owner).field?.kind] ?? [field]).filter(
    (f) => f.control === "numbers",
  );
  const pasted = matched(rows, lists.slice(lists.indexOf(field)), lists);
  if (pasted.targets.some((target) => !target.field)) {
    return complain(
      new Error(
        "Nada foi colado: há colunas a mais. Copie os números em colunas, uma para cada lista.",
      ),
    );
  }
  const edits = pasted.targets.map(({ field: each, unit }, at) => {
    const here = [...owner, each.name];
    const numbers = pasted.rows
      .map((row) => row[at])
      .filter(Boolean)
      .join("; ");
    return {
      action: "set",
      route: here,
      value: withUnit(numbers, unit ?? unitFor(each, valueAt(here))),
    };
  });
  draft.change(edits);
}

/** `like` is a neighbour's value, whose unit a bare number takes if this field was empty. */
export function control(field, route, { label, like } = {}) {
  const key = keyOf(route);
  const box = boxFor(field, textOf(field, draft.typed(key) ?? valueAt(route)));
  const suffix = element("span", { class: "unit", "aria-hidden": "true" });
  let unit = unitFor(field, valueAt(route) || like);
  let typed = false;
  const showUnit = () => {
    const isWanted = box.value ? typed && isBare(box.value) : !field.default;
    suffix.textContent = isWanted ? unit : "";
  };
  box.id = `field:${key}`;
  box.setAttribute("aria-describedby", `help error:${key}`);
  if (label) box.setAttribute("aria-label", label);
  box.addEventListener("focus", () => showHelp(field));
  box.addEventListener("input", () => {
    typed = true;
    showUnit();
    draft.type(key, [{ action: "set", route, value: valueOf(field, box.value, unit) }]);
  });
  box.addEventListener("blur", () => {
    if (!typed) return;
    if (box.tagName === "INPUT") box.value = withUnit(box.value, unit);
    unit = unitFor(field, box.value || like);
    typed = false;
    showUnit();
    draft.endBurst();
  });
  if (field.control === "numbers")
    box.addEventListener("paste", (e) => pasteNumbers(e, field, route));
  showUnit();
  let suggestions = null;
  if (field.control === "text" && field.options?.length) {
    box.setAttribute("list", `options:${key}`);
    const options = field.options.map(([value, words]) => new Option(words, value));
    suggestions = element("datalist", { id: `options:${key}` }, options);
  }
  if (field.namesResult) box.setAttribute("list", "result-names");
  const isFile = field.control === "file";
  const attributes = { class: "control", "data-drop": isFile && JSON.stringify(route) };
  return element("div", attributes, box, suffix, suggestions, isFile && chooser(route));
}

export const errorBox = (route) =>
  element("p", { class: "error", id: `error:${keyOf(route)}`, "data-errors": keyOf(route) });

/** A control with its label, the origin of its default and room for its errors. */
export function labelled(field, route, { title = field.title, like } = {}) {
  const key = keyOf(route);
  const isWide = ["lines", "paragraphs", "numbers", "file"].includes(field.control);
  return element(
    "div",
    { class: `field${isWide ? " wide" : ""}${field.required ? " required" : ""}` },
    element("label", { for: `field:${key}` }, title),
    control(field, route, { like }),
    field.default &&
      field.origin &&
      element("p", { class: "note adopted" }, `Padrão: ${field.origin}`),
    errorBox(route),
    key === FLOWS && reading,
  );
}
