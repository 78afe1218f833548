// Reaches, profiles, budgets: a row for each item, which takes a paste from a spreadsheet.

import { cellsOf, matched, unitFor, withUnit } from "./clipboard.js";
import { control, errorBox } from "./controls.js";
import { button, byId, counted, element, folded } from "./dom.js";
import { draft } from "./draft.js";
import { opened, redraw } from "./folds.js";
import { showHelp } from "./help.js";
import { closer, complain, dismiss, notify, tell } from "./notices.js";
import { entriesOf, isGiven, keyOf, kinds, valueAt } from "./schema.js";

const MOST_PASTED = 500;
const NAME = { name: "nome", title: "Nome", control: "text" };
const fitsCell = (field) => ["text", "choice", "numbers"].includes(field.control);

export function unusedName(name, taken) {
  const used = new Set(taken.map(folded));
  let found = name;
  for (let number = 2; used.has(folded(found)); number++) found = `${name} ${number}`;
  return found;
}

/** The name of a budget's item or of an alternative, which changes once it is typed in full. */
export function nameBox(route, label) {
  const box = element("input", { id: `name:${keyOf(route)}`, "aria-label": label });
  box.value = route.at(-1);
  box.addEventListener("change", () => draft.change([{ action: "rename", route, value: box.value }]));
  return box;
}

export class Table {
  /** `details(route, shown)` draws the fields of one item that are not among those shown. */
  constructor(field, route, details) {
    Object.assign(this, { field, route, details, isNamed: field.control === "named" });
    this.fields = kinds[field.kind];
    const isUsed = (each) => this.steps.some((step) => isGiven(each, this.cell(step, each)));
    const columns = this.fields.filter((each) => fitsCell(each) && (each.essential || isUsed(each)));
    this.columns = [...columns.filter((each) => each.essential), ...columns.filter((each) => !each.essential)];
  }

  get steps() {
    const value = valueAt(this.route);
    if (this.isNamed) return entriesOf(value).map(([name]) => name);
    return Array.isArray(value) ? [...value.keys()] : [];
  }

  cell(step, field) {
    return valueAt([...this.route, step, field.name]);
  }

  /** A value of the column, from which a bare number takes its unit. A budget's rows share none. */
  sample(field) {
    if (this.isNamed) return undefined;
    return this.steps.map((step) => this.cell(step, field)).find(Boolean);
  }

  additions(items, names = []) {
    if (!this.isNamed) return [{ action: "insert", route: [...this.route, this.steps.length], value: items }];
    const taken = this.steps;
    return items.map((value, at) => {
      taken.push(unusedName(names[at] || `item ${taken.length + 1}`, taken));
      return { action: "add", route: [...this.route, taken.at(-1)], value };
    });
  }

  async addRow() {
    await draft.settled();
    await draft.change(this.additions([""]));
    this.focus(this.steps.length - 1, 0);
  }

  focus(row, column) {
    const step = this.steps[row];
    if (step === undefined || !this.columns[column]) return;
    const box = byId(`field:${keyOf([...this.route, step, this.columns[column].name])}`);
    box?.focus();
    box?.select?.();
  }

  /** As in a spreadsheet, the cells overwrite those from the cursor on, and further rows are added. */
  paste(event, row, column) {
    const cells = cellsOf(event.clipboardData.getData("text"));
    if (cells.flat().length < (row < this.steps.length ? 2 : 1)) return;
    event.preventDefault();
    const plain = this.fields.filter(fitsCell);
    const { rows, targets } = matched(cells, this.columns.slice(column), this.isNamed ? [...plain, NAME] : plain);
    const lost = targets.findIndex(({ field }, at) => !field && rows.some((each) => each[at]));
    if (lost >= 0 || rows.length > MOST_PASTED) {
      const titles = this.columns.map((each) => each.title).join(", ");
      const why = lost < 0
        ? `a tabela aceita até ${MOST_PASTED} linhas.`
        : `a ${lost + 1}ª coluna copiada não tem lugar nesta tabela. As colunas são: ${titles}.`;
      return complain(new Error(`Nada foi colado: ${why}`));
    }
    const at = targets.findIndex(({ field, unit }) => field?.stakes && !unit);
    if (at < 0 || !rows.every((each) => /^\d+$/.test(each[at]))) return this.write(rows, targets, row);
    const answer = (words, suffix) =>
      button(words, () => {
        dismiss("stakes");
        this.write(rows.map((each) => each.with(at, each[at] + suffix)), targets, row);
      });
    const question = `Os números da coluna ${targets[at].field.title} são metros ou estacas de 20 m?`;
    const box = notify("stakes", "question", question, answer("Metros", " m"), answer("Estacas de 20 m", "+0"), closer("stakes"));
    box.querySelector("button").focus();
  }

  write(rows, targets, row) {
    const steps = this.steps.slice(row, row + rows.length);
    const assumed = new Set();
    const pair = (text, { field, unit }, step) => {
      const like = (step !== undefined && this.cell(step, field)) || this.sample(field);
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
      items[at].map(([name, value]) => ({ action: "set", route: [...this.route, step, name], value })),
    );
    const added = items.slice(steps.length).map((pairs) => Object.fromEntries(pairs.filter(([, value]) => value)));
    const names = rows.slice(steps.length).map((each) => each[targets.findIndex(({ field }) => field === NAME)]);
    draft.change(added.length ? [...edits, ...this.additions(added, names)] : edits);
    const units = assumed.size ? ` Confira as unidades: ${[...assumed].join(", ")}.` : "";
    tell("paste", `${counted(rows.length, "linha colada", "linhas coladas")}.${units}`);
  }

  move(event, row, column) {
    const by = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by || event.target.tagName !== "INPUT") return;
    event.preventDefault();
    this.focus(row + by, column);
  }

  row(step, at) {
    const route = [...this.route, step];
    const key = keyOf(route);
    const title = this.isNamed ? step : `${this.field.title} ${at + 1}`;
    const isOpen = opened.has(key);
    const cells = this.columns.map((field, column) =>
      element(
        "td",
        {
          class: field.unit || /\d/.test(field.accepts) ? "cell" : "cell words",
          onpaste: (event) => this.paste(event, at, column),
          onkeydown: (event) => this.move(event, at, column),
        },
        control(field, [...route, field.name], { label: `${title}: ${field.title}`, like: this.sample(field) }),
      ),
    );
    const hidden = entriesOf(valueAt(route)).filter(([name, value]) => value && !this.columns.some((each) => each.name === name));
    const toggle = () => {
      if (!opened.delete(key)) opened.add(key);
      redraw();
    };
    const labelled = (words) => ({ class: "quiet", title: words, "aria-label": words });
    const actions = [
      (this.fields.length > this.columns.length || hidden.length > 0) &&
        button(hidden.length ? "mais •" : "mais", toggle, { ...labelled(`${title}: mais dados`), id: `more:${key}`, "aria-expanded": String(isOpen) }),
      !this.isNamed &&
        button("+", () => draft.change([{ action: "insert", route, value: [""] }]), { ...labelled(`${title}: inserir uma linha acima`), id: `insert:${key}` }),
      button("×", () => draft.change([{ action: "remove", route }]), { ...labelled(`${title}: apagar`), id: `remove:${key}` }),
    ];
    const first = this.isNamed
      ? element("td", { class: "cell" }, nameBox(route, "Nome do item"))
      : element("td", { class: "number" }, String(at + 1));
    const across = (...content) => element("tr", { class: "details" }, element("td", { colspan: cells.length + 2 }, content));
    return [
      element("tr", { "data-place": key }, first, cells, element("td", { class: "actions" }, actions)),
      across(errorBox(route), isOpen && element("div", {}, this.details(route, this.columns))),
    ];
  }

  draw() {
    const key = keyOf(this.route);
    const titles = this.columns.map((each) => each.title);
    const heads = [this.isNamed ? NAME.title : "", ...titles].map((title) => element("th", { scope: "col" }, title));
    const table = element(
      "table",
      { "aria-label": this.field.title },
      element("thead", {}, element("tr", {}, heads, element("th"))),
      element("tbody", {}, this.steps.map((step, at) => this.row(step, at))),
    );
    const order = `Copie do Excel as colunas ${titles.join(", ")}, nesta ordem ou com os títulos na primeira linha, e tecle Ctrl+V. As linhas entram no fim da tabela.`;
    const target = element("input", {
      class: "paste",
      id: `paste:${key}`,
      placeholder: "ou cole aqui linhas do Excel",
      "aria-label": `${this.field.title}: colar linhas do Excel`,
      onfocus: () => showHelp({ title: this.field.title, hint: `${order} ${this.field.hint}` }),
      onpaste: (event) => this.paste(event, this.steps.length, 0),
      oninput: (event) => (event.target.value = ""),
    });
    const add = button(`+ ${this.isNamed ? "Item" : this.field.title}`, () => this.addRow(), { class: "add", id: `add:${key}` });
    return [
      this.steps.length > 0 && element("div", { class: "grid" }, table),
      element("div", { class: "below" }, add, this.columns.length > 0 && target),
    ];
  }
}
