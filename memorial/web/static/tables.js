// Reaches, profiles, budgets: a row for each item, which takes a paste from a spreadsheet.

import { control, errorBox } from "./controls.js";
import { button, byId, element, folded } from "./dom.js";
import { draft } from "./draft.js";
import { opened, redraw } from "./folds.js";
import { showHelp } from "./help.js";
import { fitsCell, paste } from "./pasting.js";
import { entriesOf, isGiven, keyOf, kinds, valueAt } from "./schema.js";

function widthOf(field) {
  if (field.unit?.startsWith("R$")) return "words";
  return field.unit || /\d|número/.test(field.accepts) ? "" : "words";
}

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
  box.addEventListener("change", () => {
    opened.add(keyOf(route.with(-1, box.value.trim())));
    draft.change([{ action: "rename", route, value: box.value }]);
  });
  return box;
}

export class Table {
  /** `details(route, shown)` draws the fields of one item that are not among those shown. */
  constructor(field, route, details) {
    Object.assign(this, { field, route, details, isNamed: field.control === "named" });
    this.fields = kinds[field.kind];
    const isUsed = (each) => this.steps.some((step) => isGiven(each, this.cell(step, each)));
    const columns = this.fields.filter(
      (each) => fitsCell(each) && (each.essential || isUsed(each)),
    );
    this.columns = [
      ...columns.filter((each) => each.essential),
      ...columns.filter((each) => !each.essential),
    ];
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
    if (!this.isNamed)
      return [{ action: "insert", route: [...this.route, this.steps.length], value: items }];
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
          class: `cell ${widthOf(field)}`,
          onpaste: (event) => paste(this, event, at, column),
          onkeydown: (event) => this.move(event, at, column),
        },
        control(
          this.isNamed && field.name === "descricao" ? { ...field, default: step } : field,
          [...route, field.name],
          { label: `${title}: ${field.title}`, like: this.sample(field) },
        ),
      ),
    );
    const hidden = entriesOf(valueAt(route)).filter(
      ([name, value]) => value && !this.columns.some((each) => each.name === name),
    );
    const toggle = () => {
      if (!opened.delete(key)) opened.add(key);
      redraw();
    };
    const labelled = (words) => ({ class: "quiet", title: words, "aria-label": words });
    const actions = [
      (this.isNamed || this.fields.length > this.columns.length || hidden.length > 0) &&
        button(hidden.length ? "mais •" : "mais", toggle, {
          ...labelled(`${title}: mais dados`),
          id: `more:${key}`,
          "aria-expanded": String(isOpen),
        }),
      !this.isNamed &&
        button("+", () => draft.change([{ action: "insert", route, value: [""] }]), {
          ...labelled(`${title}: inserir uma linha acima`),
          id: `insert:${key}`,
        }),
      button("×", () => draft.change([{ action: "remove", route }]), {
        ...labelled(`${title}: apagar`),
        id: `remove:${key}`,
      }),
    ];
    const first = element("td", { class: "number" }, String(at + 1));
    const name = () =>
      element("label", { class: "field" }, "Nome do item", nameBox(route, "Nome do item"));
    const across = (...content) =>
      element("tr", { class: "details" }, element("td", { colspan: cells.length + 2 }, content));
    return [
      element(
        "tr",
        { "data-place": key },
        first,
        cells,
        element("td", { class: "actions" }, actions),
      ),
      across(
        errorBox(route),
        isOpen && element("div", {}, this.isNamed && name(), this.details(route, this.columns)),
      ),
    ];
  }

  draw() {
    const key = keyOf(this.route);
    const titles = this.columns.map((each) => each.title);
    const heads = ["", ...titles].map((title) => element("th", { scope: "col" }, title));
    const table = element(
      "table",
      { "aria-label": this.field.title },
      element("thead", {}, element("tr", {}, heads, element("th"))),
      element(
        "tbody",
        {},
        this.steps.map((step, at) => this.row(step, at)),
      ),
    );
    const order = `Cole (Ctrl+V) as colunas ${titles.join(", ")}, nesta ordem ou com títulos.`;
    const target = element("input", {
      class: "paste",
      id: `paste:${key}`,
      placeholder: "ou cole aqui linhas do Excel",
      "aria-label": `${this.field.title}: colar linhas do Excel`,
      onfocus: () => showHelp({ title: this.field.title, hint: `${order} ${this.field.hint}` }),
      onpaste: (event) => paste(this, event, this.steps.length, 0),
      oninput: (event) => (event.target.value = ""),
    });
    const add = button(`+ ${this.isNamed ? "Item" : this.field.title}`, () => this.addRow(), {
      class: "add",
      id: `add:${key}`,
    });
    return [
      this.steps.length > 0 && element("div", { class: "grid" }, table),
      element("div", { class: "below" }, add, this.columns.length > 0 && target),
    ];
  }
}
