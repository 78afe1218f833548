// The right side follows the text: first the checks, then the chapters if no newer edit is waiting.

import { ask, project, Stopped } from "./api.js";
import { button, byId, element, fill, pause } from "./dom.js";
import { draft } from "./draft.js";
import { findings, tally } from "./findings.js";
import { reveal, showProblems } from "./form.js";
import { complain } from "./notices.js";
import { describe, routeOf } from "./schema.js";
import { Sheet } from "./sheet.js";

const STALE = "O memorial abaixo está desatualizado.";
const RETRY_PAUSE = 1000;
const SCROLL = `${location.pathname}${project}/scroll`;
let sheet;
let running = false;
let wanted = false;
/** The last good findings, those that they are compared with, and the edit that they follow. */
let latest = null;
let baseline = null;
let editNumber = null;

function markStale(lead, problems = []) {
  const item = ({ key, line, message }) => {
    const place = key ? describe(routeOf(key)).titles.join(" › ") : line && `Linha ${line}`;
    return element(
      "li",
      {},
      place && [button(place, () => reveal(key, line), { class: "quiet" }), ": "],
      message,
    );
  };
  byId("stale").hidden = !lead;
  fill(byId("stale"), element("b", {}, lead), element("ul", {}, problems.map(item)));
  sheet.page.body.classList.toggle("stale", Boolean(lead));
  if (lead)
    fill(
      byId("tally"),
      element("span", { class: "sized" }, latest ? "Desatualizado" : "Sem resultados"),
    );
}

function showFindings(found) {
  if (editNumber !== draft.editNumber) {
    editNumber = draft.editNumber;
    baseline = latest;
    sheet.takeBaseline();
  }
  latest = found;
  markStale("");
  sheet.showFindings(findings(found, baseline));
  fill(byId("tally"), tally(found));
  byId("name").textContent = found.plant;
  document.title = `${found.plant} – Memorial de cálculo`;
}

/** For the budget, whose quantities may name a result. */
function offerResults(results) {
  const list = byId("result-names");
  const isSame =
    results.length === list.options.length &&
    results.every(([id], at) => list.options[at].value === id);
  if (!isSame)
    fill(
      list,
      results.map(([id, words]) => new Option(words, id)),
    );
}

async function refresh() {
  const found = await ask("findings", { text: draft.text });
  if (wanted && found.problems) return; // it was caught in the middle of a word
  showProblems(found.problems ?? []);
  if (found.problems) {
    const lead = latest ? `${STALE} Corrija:` : "Para calcular o memorial, corrija:";
    return markStale(lead, found.problems);
  }
  showFindings(found);
  if (wanted || draft.waiting) return void (wanted = true);
  const isFirst = !sheet.versions.length;
  const parts = await ask("parts", { number: found.number, known: sheet.versions });
  if (!parts) return void (wanted = true);
  sheet.showParts(parts);
  offerResults(parts.results);
  if (isFirst) sheet.window.scrollTo(0, Number(sessionStorage.getItem(SCROLL)));
}

async function follow() {
  wanted = true;
  if (running) return;
  running = true;
  byId("working").textContent = "Calculando…";
  while (wanted) {
    await draft.settled();
    wanted = false;
    try {
      await refresh();
    } catch (error) {
      markStale(STALE);
      if (error instanceof Stopped) await pause(RETRY_PAUSE).then(() => (wanted = true));
      else complain(error);
    }
  }
  byId("working").textContent = "";
  running = false;
}

function focusFindings() {
  sheet.window.focus();
  sheet.window.scrollTo(0, 0);
  sheet.findings.focus({ preventScroll: true });
}

/** Gives the memorial's own document. */
export async function startPreview() {
  const frame = byId("sheet");
  if (
    frame.contentDocument.readyState !== "complete" ||
    !frame.contentDocument.getElementById("findings")
  ) {
    await new Promise((loaded) => frame.addEventListener("load", loaded, { once: true }));
  }
  sheet = new Sheet(frame);
  sheet.page.addEventListener("click", (event) => {
    const key = event.target.closest("[data-field]")?.dataset.field;
    if (!key) return;
    event.preventDefault();
    reveal(key);
  });
  addEventListener("pagehide", () => sessionStorage.setItem(SCROLL, sheet.window.scrollY));
  byId("tally").addEventListener("click", focusFindings);
  draft.addEventListener("text", follow);
  draft.addEventListener("files", follow);
  draft.addEventListener("unanswered", () => {
    markStale(STALE);
    follow();
  });
  return sheet.page;
}
