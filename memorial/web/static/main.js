// Puts the page together: the bar, the keys, and who listens to the draft.

import { project } from "./api.js";
import { save, watchDisk } from "./disk.js";
import { byId } from "./dom.js";
import { draft } from "./draft.js";
import { startExports } from "./exports.js";
import { acceptDrops, showReading } from "./files.js";
import { startForm } from "./form.js";
import { showHome } from "./home.js";
import { complain, tell } from "./notices.js";
import { startPreview } from "./preview.js";
import { loadSchema } from "./schema.js";

let lastInForm = null;

function showStatus() {
  byId("saved").textContent = draft.dirty ? "Alterações não salvas" : "Salvo";
  byId("saved").className = draft.dirty ? "dirty" : "";
  byId("save").disabled = !draft.dirty;
  byId("undo").disabled = !draft.past.length && !draft.waiting;
  byId("redo").disabled = !draft.future.length;
}

function switchSide() {
  if (document.activeElement !== byId("sheet")) {
    lastInForm = document.activeElement.id;
    byId("sheet").contentWindow.focus();
  } else (byId(lastInForm) ?? byId("search")).focus();
}

function onKey(event) {
  const undo = event.shiftKey ? () => draft.redo() : () => draft.undo();
  const withControl = { s: save, z: undo, y: () => draft.redo(), k: () => byId("search").focus() };
  const hasControl = (event.ctrlKey || event.metaKey) && !event.altKey; // AltGr is Ctrl+Alt
  const action = hasControl
    ? withControl[event.key.toLowerCase()]
    : event.key === "F6" && switchSide;
  const isOwnUndo = /^[zy]$/i.test(event.key) && /^(search|name:)/.test(event.target.id);
  if (!action || isOwnUndo) return;
  event.preventDefault();
  // An item's name is taken only on leaving its box.
  if (action === save && document.activeElement.id.startsWith("name:"))
    document.activeElement.blur();
  action();
}

async function showEditor() {
  byId("name").textContent = byId("name").title = project;
  byId("editor").hidden = false;
  const [sheet] = await Promise.all([startPreview(), loadSchema()]);
  startForm();
  startExports();
  draft.addEventListener("status", showStatus);
  draft.addEventListener("text", () => showReading());
  draft.addEventListener("files", () => showReading({ again: true }));
  if (await draft.open())
    tell("recovered", "As alterações que não estavam salvas foram recuperadas.");
  for (const page of [document, sheet]) {
    page.addEventListener("keydown", onKey);
    acceptDrops(page);
  }
  byId("undo").addEventListener("click", () => draft.undo());
  byId("redo").addEventListener("click", () => draft.redo());
  byId("save").addEventListener("click", () => save());
  addEventListener("beforeunload", (event) => draft.dirty && event.preventDefault());
  document.querySelector("#bar .tools").hidden = false;
  watchDisk();
}

try {
  await (project ? showEditor() : showHome());
} catch (error) {
  complain(error);
  byId("editor").hidden = true;
  if (project) await showHome();
}
