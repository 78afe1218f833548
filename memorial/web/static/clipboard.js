// Cells copied from a spreadsheet, and the units of bare numbers. Nothing here touches the page.

import { folded } from "./dom.js";

const NUMBER = String.raw`[-−+]?\d[\d.,]*(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}(?:\\s*;\\s*${NUMBER})*$`);
const LAST_UNIT = new RegExp(`(?:^|;)\\s*${NUMBER}\\s*([^\\d\\s.,;+/][^;]*)?$`);
const PRICE = new RegExp(`^R\\$\\s*${NUMBER}(.*)$`);

export const isBare = (text) => BARE.test(text.trim());

/** That of the value that the field had, even if it had none, or else the field's own. */
export function unitFor(field, previous) {
  if (!field.unit) return "";
  const text = typeof previous === "string" ? previous : "";
  if (field.stakes && text.includes("+")) return ""; // among stakes, "13" is not 13 m
  const price = text.match(PRICE);
  if (price) return `R$${price[1]}`;
  const found = text.match(LAST_UNIT);
  return found?.[1] ?? (found && field.unit === "%" ? "" : field.unit);
}

export function withUnit(text, unit) {
  text = text.trim();
  if (!unit || !isBare(text)) return text;
  if (unit.startsWith("R$") && !text.includes(";")) return `R$ ${text}${unit.slice(2)}`;
  return unit === "°" ? text + unit : `${text} ${unit}`;
}

/** Rows of cells. A spreadsheet quotes a cell that holds a line break. */
export function cellsOf(text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))(\t|\n|$)/gy;
  for (const [, quoted, plain, end] of text.replace(/\r\n?/g, "\n").matchAll(cell)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
    if (!end) break;
  }
  return rows.filter((row) => row.some(Boolean));
}

function headed(cell, fields) {
  const [, name, unit] = cell.match(/^(.*?)\s*(?:[([](.*)[)\]])?$/);
  const words = folded(name);
  const field =
    fields.find((each) => [each.name, each.title].map(folded).includes(words)) ??
    (words && fields.find((each) => folded(each.title).startsWith(`${words} `)));
  return { field, unit };
}

/**
 * The field and the unit of each pasted column, and the rows of data.
 * A first row of titles names the columns; without one, they are taken in the order of `columns`.
 */
export function matched(rows, columns, fields) {
  const heads = rows[0].map((cell) => headed(cell, fields));
  const hasNumber = (row) => row.some((cell) => /^(R\$)?\s*[-−]?\d/.test(cell));
  const named = heads.filter((head) => head.field).length;
  const isNumeric = columns.slice(0, heads.length).every((field) => field.unit);
  const hasTitles = rows.length > 1 && !hasNumber(rows[0]) && (named || isNumeric);
  if (!hasTitles) {
    const width = Math.max(...rows.map((row) => row.length));
    return { rows, targets: Array.from({ length: width }, (_, at) => ({ field: columns[at] })) };
  }
  // An unknown title keeps its place only if the known ones are in theirs.
  const inOrder = heads.every(({ field }, at) => !field || field === columns[at]);
  const targets = heads.map(({ field, unit }, at) => ({
    field: field || (inOrder ? columns[at] : undefined),
    unit,
    title: rows[0][at],
  }));
  return { rows: rows.slice(1), targets };
}
