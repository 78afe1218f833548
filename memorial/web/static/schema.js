// The form's description, and the project's values, as the program sends them.

import { ask } from "./api.js";
import { draft } from "./draft.js";

/** The fields of each kind of section. */
export const kinds = {};

export async function loadSchema() {
  Object.assign(kinds, await ask("form"));
}

export const entriesOf = (value) => (Array.isArray(value) ? [] : (value?.entries ?? []));

export const under = (value, step) =>
  Array.isArray(value) ? value[step] : entriesOf(value).find(([name]) => name === step)?.[1];

export const valueAt = (route) => route.reduce(under, draft.values);

/** A section that is there but empty counts: it turns its chapter on. */
export const isGiven = (field, value) =>
  value !== undefined && (value !== "" || field.control === "fields");

export const isTable = (field) => ["list", "named"].includes(field.control);

/** As the program spells it: "conduto.trechos[2].diametro". */
export const keyOf = (route) =>
  route
    .map((step, at) => (typeof step === "number" ? `[${step + 1}]` : at ? `.${step}` : step))
    .join("");

export const isWithin = (key, outer) =>
  key === outer || key.startsWith(`${outer}.`) || key.startsWith(`${outer}[`);

/** The titles along a route, and the field at its end if the schema has one. */
export function describe(route) {
  let field = { control: "fields", kind: "Project" };
  const titles = [];
  for (const step of route) {
    if (field && field.control !== "fields" && field.kind) {
      const number = typeof step === "number" ? step + 1 : step;
      titles.push(field.control === "list" ? `${titles.pop()} ${number}` : step);
      field = { control: "fields", kind: field.kind };
    } else {
      field = kinds[field?.kind]?.find((each) => each.name === step);
      titles.push(field?.title ?? step);
    }
  }
  return { titles, field };
}

export const routeOf = (key) =>
  [...key.matchAll(/\[(\d+)\]|[^.[]+/g)].map(([name, number]) => (number ? number - 1 : name));

/** The routes of the plain fields, in the sections that the project has or in all of them. */
export function* fieldRoutes(kind = "Project", route = [], { all = false } = {}) {
  for (const field of kinds[kind]) {
    const here = [...route, field.name];
    const value = valueAt(here);
    if (!field.kind) yield here;
    else if (field.control === "fields" && (all || isGiven(field, value)) && here.length < 4) {
      yield* fieldRoutes(field.kind, here, { all });
    } else if (isTable(field) && !all) {
      const steps = Array.isArray(value) ? value.keys() : entriesOf(value).map(([name]) => name);
      for (const step of steps) yield* fieldRoutes(field.kind, [...here, step]);
    }
  }
}
