// The head of the live memorial: results, checks and what was not checked, with what has changed.

import { counted, element } from "./dom.js";

const heading = (words) => element("h2", {}, words);
const earlier = (before, now) =>
  before && before !== now && element("span", { class: "before" }, `antes: ${before}`);

function result({ title, value, anchor }, before) {
  const was = earlier(before?.value, value);
  const attributes = { href: anchor && `#${anchor}`, class: was && "changed" };
  return element(
    anchor ? "a" : "div",
    attributes,
    element("span", {}, title),
    element("b", {}, value, was),
  );
}

function governing({ fields, section }) {
  const link = (key, words) => [element("a", { href: "#", "data-field": key }, words), " "];
  const links = fields.map(([key, title, text]) => link(key, `${title}: ${text}`));
  if (section) links.push(link(section[0], `Todos os dados de “${section[1]}”`));
  return links.length > 0 && element("div", { class: "origins" }, "Rever: ", links);
}

function check(each, before) {
  const numbers = ({ value, limit }) => `${value} (limite: ${limit})`;
  const hasChanged =
    before && (numbers(before) !== numbers(each) || before.verdict !== each.verdict);
  return element(
    "div",
    {
      class: `check finding ${each.outcome}${hasChanged ? " changed" : ""}`,
      "data-check": each.id,
    },
    element(
      "a",
      { href: `#${each.anchor}` },
      element("b", {}, each.title),
      element("span", { class: "state" }, each.state),
    ),
    element("span", { class: "numbers" }, numbers(each), earlier(before?.value, each.value)),
    element("span", { class: "verdict" }, each.verdict, earlier(before?.verdict, each.verdict)),
    each.remark && element("div", { class: "remark" }, each.remark),
    each.outcome === "fails" && governing(each),
  );
}

const unverified = (words) =>
  element(
    "div",
    { class: "check finding unverified" },
    element("span", { class: "verdict" }, "NÃO VERIFICADO"),
    words,
  );

export function findings(now, before) {
  const checks = (outcome) =>
    now.checks
      .filter((each) => each.outcome === outcome)
      .map((each) =>
        check(
          each,
          before?.checks.find(({ id }) => id === each.id),
        ),
      );
  const results = now.results.map((each) =>
    result(
      each,
      before?.results.find(({ title }) => title === each.title),
    ),
  );
  const [failed, met, sized] = ["fails", "passes", "sized"].map(checks);
  return [
    element("h1", {}, "Resultados e verificações"),
    failed,
    results.length > 0 && [
      heading("Principais resultados"),
      element("div", { class: "results" }, results),
    ],
    now.unverified.length > 0 && [
      heading("O que não foi verificado"),
      now.unverified.map(unverified),
    ],
    met.length > 0 && [heading("Verificações atendidas"), met],
    sized.length > 0 && [heading("Dimensões escolhidas pelo programa"), sized],
    now.notices.length > 0 && [
      heading("Avisos"),
      element(
        "ul",
        {},
        now.notices.map((words) => element("li", {}, words)),
      ),
    ],
  ];
}

export function tally({ checks, unverified, notices }) {
  const having = (outcome) => checks.filter((each) => each.outcome === outcome).length;
  const counts = [
    ["fails", having("fails"), "não atende", "não atendem"],
    ["passes", having("passes"), "atende", "atendem"],
    ["open", unverified.length, "não verificado", "não verificados"],
    ["sized", having("sized"), "dimensionado", "dimensionados"],
    ["open", notices.length, "aviso", "avisos"],
  ];
  const badges = counts
    .filter(([, count]) => count)
    .map(([kind, ...words]) => element("span", { class: kind }, counted(...words)));
  return badges.length ? badges : element("span", { class: "sized" }, "Nenhuma verificação");
}
