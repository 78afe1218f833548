// Alternatives: each lists only the values in which it differs from the project.

import { errorBox, labelled } from "./controls.js";
import { button, byId, element } from "./dom.js";
import { draft } from "./draft.js";
import { redraw } from "./folds.js";
import { describe, entriesOf, fieldRoutes, keyOf, valueAt } from "./schema.js";
import { nameBox, unusedName } from "./tables.js";

const OF_THE_BASE = ["comparacao", "documento"];
/** Fields that were asked for and are still blank, by the alternative's name. */
const blanks = new Map();

function* changedRoutes(value, route) {
  const { field } = describe(route.slice(2));
  if (Array.isArray(value) && field?.kind) {
    for (const [at, item] of value.entries()) yield* changedRoutes(item, [...route, at]);
  } else if (entriesOf(value).length) {
    for (const [name, each] of entriesOf(value)) yield* changedRoutes(each, [...route, name]);
  } else if (route.length > 2) yield route;
}

/** In an alternative, one item of a list goes by its number, unless the whole list is there. */
function routeIn(alternative, route) {
  const here = [...alternative];
  for (const step of route) {
    here.push(typeof step === "number" && !Array.isArray(valueAt(here)) ? String(step + 1) : step);
  }
  return here;
}

function change(route) {
  const { titles, field } = describe(route.slice(2));
  const typed =
    field && !field.kind
      ? { ...field, required: false, default: "" }
      : { title: titles.at(-1), control: "text" };
  return labelled(typed, route, { title: titles.join(" › "), like: valueAt(route.slice(2)) });
}

function picker(alternative) {
  const routes = [...fieldRoutes()].filter((route) => !OF_THE_BASE.includes(route[0]));
  const offered = routes.filter((route) => route.length === 2 || valueAt(route));
  const options = offered.map((route, at) => new Option(describe(route).titles.join(" › "), at));
  const box = element("select", { "aria-label": "Dado a mudar" }, options);
  const add = () => {
    const route = routeIn(alternative, offered[box.value]);
    blanks.set(alternative[1], [...(blanks.get(alternative[1]) ?? []), route]);
    redraw();
    byId(`field:${keyOf(route)}`)?.focus();
  };
  return element(
    "div",
    { class: "below" },
    box,
    button("Mudar este dado", add, { id: `change:${keyOf(alternative)}` }),
  );
}

function alternative(route) {
  const routes = [...changedRoutes(valueAt(route), route), ...(blanks.get(route[1]) ?? [])];
  const remove = () => {
    blanks.delete(route[1]);
    draft.change([{ action: "remove", route }]);
  };
  return element(
    "div",
    { class: "group", "data-place": keyOf(route) },
    element(
      "header",
      {},
      nameBox(route, "Nome da alternativa"),
      button("Remover", remove, { class: "quiet" }),
    ),
    errorBox(route),
    element(
      "div",
      { class: "body" },
      [...new Map(routes.map((each) => [keyOf(each), each])).values()].map(change),
      picker(route),
    ),
  );
}

export function addAlternative(route) {
  const names = entriesOf(valueAt(route)).map(([name]) => name);
  return draft.change([
    { action: "add", route: [...route, unusedName(`Alternativa ${names.length + 1}`, names)] },
  ]);
}

export const alternatives = (route) => [
  entriesOf(valueAt(route)).map(([name]) => alternative([...route, name])),
  element(
    "div",
    { class: "below" },
    button("+ Alternativa", () => addAlternative(route), {
      class: "add",
      id: `add:${keyOf(route)}`,
    }),
  ),
];
