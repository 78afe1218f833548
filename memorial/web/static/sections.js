// The sections of the form, in the schema's order: those present as cards, the others as offers.

import { addAlternative, alternatives } from "./alternatives.js";
import { errorBox, labelled } from "./controls.js";
import { button, byId, element } from "./dom.js";
import { draft } from "./draft.js";
import { fold, opened } from "./folds.js";
import { tell } from "./notices.js";
import { entriesOf, isGiven, isTable, keyOf, kinds, valueAt } from "./schema.js";
import { Table } from "./tables.js";

/** Plain boxes for whatever the file has at this place, laid out in a way that the form does not. */
function loose(route, title) {
  const value = valueAt(route);
  const hasItems = Array.isArray(value) && value.some((item) => entriesOf(item).length);
  const steps = hasItems ? [...value.keys()] : entriesOf(value).map(([name]) => name);
  const inner = (step) => loose([...route, step], `${title} › ${hasItems ? step + 1 : step}`);
  if (steps.length) return steps.flatMap(inner);
  const row = labelled({ title, control: "text" }, route);
  row.querySelector(".control").append(remover(title, route));
  return [row];
}

/** Keys that the schema lacks here: a mistake, or one that the program takes to its own section. */
function strangers(kind, route) {
  const known = new Set(["formato", ...kinds[kind].map((field) => field.name)]);
  const entries = entriesOf(valueAt(route)).filter(([name]) => !known.has(name));
  return entries.map(([name]) => loose([...route, name], name));
}

function fieldsOf(kind, route, shown = []) {
  const fields = kinds[kind].filter((field) => !shown.includes(field));
  const isFirst = (field) => field.essential || isGiven(field, valueAt([...route, field.name]));
  const draw = (each) =>
    each.map((field) => (field.kind ? group : labelled)(field, [...route, field.name]));
  const rest = fields.filter((field) => !isFirst(field));
  return [
    draw(fields.filter((field) => isFirst(field) && !field.kind)),
    draw(fields.filter((field) => isFirst(field) && field.kind)),
    strangers(kind, route),
    rest.length > 0 &&
      fold(`${keyOf(route)}/more`, `Mais dados (${rest.length})`, () => draw(rest), {
        class: "more",
      }),
  ];
}

function contentOf(field, route) {
  if (field.control === "alternatives") return alternatives(route);
  const value = valueAt(route);
  const fits = field.control === "list" ? Array.isArray(value) : entriesOf(value).length;
  if (value && !fits) return loose(route, field.title);
  if (!isTable(field)) return fieldsOf(field.kind, route);
  return new Table(field, route, (item, shown) => fieldsOf(field.kind, item, shown)).draw();
}

function remover(title, route) {
  const remove = async () => {
    await draft.change([{ action: "remove", route }]);
    tell("removed", `“${title}” saiu do projeto. “Desfazer” traz de volta.`);
  };
  return button("Remover", remove, {
    class: "quiet remove",
    id: `remove:${keyOf(route)}`,
    "aria-label": `Remover: ${title}`,
  });
}

function adder(field, route) {
  const key = keyOf(route);
  const add = async () => {
    opened.add(key);
    if (field.control === "alternatives") await addAlternative(route);
    else if (isTable(field)) await new Table(field, route).addRow();
    else await draft.change([{ action: "add", route }]);
    const place = byId("form").querySelector(`[data-place="${CSS.escape(key)}"]`);
    (place?.querySelector("input, select, textarea") ?? byId(`fold:${key}`))?.focus();
  };
  return button(`+ ${field.title}`, add, { class: "add", id: `add:${key}`, title: field.hint });
}

/** "trechos" is the title of several of "Trecho", and "perfil" of several of "Ponto". */
function titleOf(field) {
  if (field.control !== "list") return field.title;
  const [first, ...rest] = field.title.split(" ");
  const endings = [
    [/ão$/, "ões"],
    [/([aeou])l$/, "$1is"],
    [/m$/, "ns"],
    [/([rz])$/, "$1es"],
    [/([^s])$/, "$1s"],
  ];
  const ending = endings.find(([pattern]) => pattern.test(first));
  return field.name === "perfil"
    ? "Perfil"
    : [ending ? first.replace(...ending) : first, ...rest].join(" ");
}

function group(field, route) {
  const isThere = isGiven(field, valueAt(route));
  const attributes = { class: "group", "data-place": keyOf(route) };
  if (!isThere && !field.always && !isTable(field)) {
    return element("div", attributes, adder(field, route), errorBox(route));
  }
  return element(
    "div",
    attributes,
    element(
      "header",
      {},
      element("h3", {}, titleOf(field)),
      isThere && !field.always && remover(titleOf(field), route),
    ),
    errorBox(route),
    element("div", { class: isTable(field) ? "" : "body" }, contentOf(field, route)),
  );
}

function card(field) {
  const route = [field.name];
  const content = () => {
    const isEmpty = field.control === "fields" && !kinds[field.kind].length;
    const note = isEmpty ? "Esta seção não pede dados." : field.hint;
    return [
      note && element("p", { class: "note" }, note),
      field.kind ? contentOf(field, route) : labelled(field, route),
    ];
  };
  return element(
    "section",
    { class: "card", "data-place": field.name },
    fold(field.name, field.title, content),
    errorBox(route),
    !field.required && remover(field.title, route),
  );
}

const offers = (fields) =>
  fields.length > 0 &&
  element(
    "div",
    { class: "absent" },
    fields.map((field) => adder(field, [field.name])),
  );

export function sections() {
  const drawn = [errorBox([]), strangers("Project", [])];
  let absent = [];
  for (const field of kinds.Project) {
    if (field.required || !field.kind || isGiven(field, valueAt([field.name]))) {
      drawn.push(offers(absent), card(field));
      absent = [];
    } else absent.push(field);
  }
  return [drawn, offers(absent)];
}
