// Rows from a spreadsheet, into a table of the form.

import { cellsOf, matched, unitFor, withUnit } from "./clipboard.js";
import { button, counted } from "./dom.js";
import { draft } from "./draft.js";
import { closer, complain, dismiss, notify, tell } from "./notices.js";

const MOST_PASTED = 500;
const NAME = { name: "nome", title: "Nome" };

export const fitsCell = (field) => ["text", "choice", "numbers"].includes(field.control);

/** As in a spreadsheet, the cells overwrite those from the cursor on, and further rows are added. */
export function paste(table, event, row, column) {
  const cells = cellsOf(event.clipboardData.getData("text"));
  if (cells.flat().length < (row < table.steps.length ? 2 : 1)) return;
  event.preventDefault();
  const plain = table.fields.filter(fitsCell);
  const { rows, targets } = matched(
    cells,
    table.columns.slice(column),
    table.isNamed ? [...plain, NAME] : plain,
  );
  const lost = targets.findIndex(({ field }, at) => !field && rows.some((each) => each[at]));
  if (lost >= 0 || rows.length > MOST_PASTED) {
    const titles = table.columns.map((each) => each.title).join(", ");
    const why =
      lost < 0
        ? `a tabela aceita até ${MOST_PASTED} linhas.`
        : `a ${lost + 1}ª coluna copiada não tem lugar nesta tabela. As colunas são: ${titles}.`;
    return complain(new Error(`Nada foi colado: ${why}`));
  }
  const at = targets.findIndex(({ field, unit }) => field?.stakes && !unit);
  if (at < 0 || !rows.every((each) => /^\d+$/.test(each[at])))
    return write(table, rows, targets, row);
  const answer = (words, suffix) =>
    button(words, () => {
      dismiss("stakes");
      write(
        table,
        rows.map((each) => each.with(at, each[at] + suffix)),
        targets,
        row,
      );
    });
  const question = `Os números da coluna ${targets[at].field.title} são metros ou estacas de 20 m?`;
  const box = notify(
    "stakes",
    "question",
    question,
    answer("Metros", " m"),
    answer("Estacas de 20 m", "+0"),
    closer("stakes"),
  );
  box.querySelector("button").focus();
}

function write(table, rows, targets, row) {
  const steps = table.steps.slice(row, row + rows.length);
  const assumed = new Set();
  const pair = (text, { field, unit }, step) => {
    const like = (step !== undefined && table.cell(step, field)) || table.sample(field);
    const own = unit?.replace(/^[-–]$/, "") ?? unitFor(field, like);
    const value = withUnit(text, own);
    if (value !== text) assumed.add(`${field.title.toLowerCase()} em ${own}`);
    return [field.name, value];
  };
  const items = rows.map((cells, at) =>
    targets.flatMap((target, column) =>
      target.field && target.field !== NAME ? [pair(cells[column] ?? "", target, steps[at])] : [],
    ),
  );
  const edits = steps.flatMap((step, at) =>
    items[at].map(([name, value]) => ({
      action: "set",
      route: [...table.route, step, name],
      value,
    })),
  );
  const added = items
    .slice(steps.length)
    .map((pairs) => Object.fromEntries(pairs.filter(([, value]) => value)));
  const names = rows
    .slice(steps.length)
    .map((each) => each[targets.findIndex(({ field }) => field === NAME)]);
  draft.change(added.length ? [...edits, ...table.additions(added, names)] : edits);
  const units = assumed.size ? ` Confira as unidades: ${[...assumed].join(", ")}.` : "";
  tell("paste", `${counted(rows.length, "linha colada", "linhas coladas")}.${units}`);
}
