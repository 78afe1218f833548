// Files that are dropped or chosen, and how the flow file was read.

import { ask, Stopped, upload } from "./api.js";
import { button, element, fill } from "./dom.js";
import { draft } from "./draft.js";
import { complain, dismiss, notify } from "./notices.js";
import { valueAt } from "./schema.js";

const FLOWS = ["vazoes", "arquivo"];
const CHOICES = {
  station: "posto",
  sheet: "planilha",
  column: "coluna",
  unit: "unidade",
  start: "inicio",
};

export const reading = element("div", { class: "reading", id: "reading", "aria-live": "polite" });
let asked = "";

async function receive(file, route) {
  notify("upload", "news", `Copiando ${file.name} para a pasta do projeto…`);
  try {
    const edits = [{ action: "set", route, value: await upload(file) }];
    if (String(route) === String(FLOWS) && valueAt(FLOWS) !== edits[0].value) {
      // They described the other file: its unit, above all, must not pass to this one.
      const stale = Object.values(CHOICES).filter(
        (name) => valueAt(FLOWS) && valueAt([FLOWS[0], name]),
      );
      edits.push(...stale.map((name) => ({ action: "set", route: [FLOWS[0], name], value: "" })));
    }
    await draft.change(edits);
    document.dispatchEvent(new CustomEvent("reveal", { detail: route }));
  } catch (error) {
    complain(error);
  } finally {
    dismiss("upload");
  }
}

export function chooser(route) {
  const picker = element("input", { type: "file", hidden: true });
  picker.addEventListener("change", () => picker.files[0] && receive(picker.files[0], route));
  return [picker, button("Escolher…", () => picker.click())];
}

/** A file dropped on a file's field goes there. Anywhere else, it is taken for the flows. */
export function acceptDrops(page) {
  const hasFile = (event) => event.dataTransfer?.types.includes("Files");
  let timer;
  page.addEventListener("dragover", (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
    clearTimeout(timer);
    timer = setTimeout(() => document.body.classList.remove("dropping"), 400);
  });
  page.addEventListener("drop", (event) => {
    if (!hasFile(event)) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    const route = event.target.closest?.("[data-drop]")?.dataset.drop;
    if (!route && file.type.startsWith("image/")) {
      complain(new Error("Solte a imagem sobre o campo a que ela se destina, como o do logotipo."));
    } else receive(file, route ? JSON.parse(route) : FLOWS);
  });
}

function summary(text) {
  const [facts, ...notes] = text.split("\n\n");
  const pairs = facts.split("\n").map((line) => line.match(/^(?:(.*?):)?\s*(.*)$/));
  return [
    element("b", {}, "Como o arquivo foi lido"),
    element(
      "dl",
      {},
      pairs.map(([, name, value]) => [element("dt", {}, name), element("dd", {}, value)]),
    ),
    notes
      .flatMap((note) => note.split("\n").slice(1))
      .map((line) => element("p", {}, line.replace(/^\s*- /, ""))),
  ];
}

export async function showReading({ again = false } = {}) {
  const text = (name) => String(valueAt([FLOWS[0], name]) ?? "");
  const selection = Object.fromEntries(
    Object.entries(CHOICES).map(([key, name]) => [key, text(name)]),
  );
  const message = { name: text(FLOWS[1]), selection };
  const question = JSON.stringify(message);
  if (question === asked && !again) return;
  asked = question;
  let content = [];
  try {
    if (message.name) content = summary(await ask("flows", message));
  } catch (error) {
    if (error instanceof Stopped) asked = "";
    content = [element("b", {}, "O arquivo não foi lido"), element("p", {}, error.message)];
  }
  if (question === asked) fill(reading, content);
}
