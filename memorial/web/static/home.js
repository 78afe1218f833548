// The first page: the folder's projects, and the examples to start from.

import { ask } from "./api.js";
import { button, byId, element, fill } from "./dom.js";
import { complain } from "./notices.js";

const addressOf = (projeto) => `?${new URLSearchParams({ projeto })}`;

function example({ name, plant, about }, at) {
  const start = () =>
    ask("start", { name }).then(({ project }) => location.assign(addressOf(project)), complain);
  return button([element("b", {}, at ? plant : "Projeto novo"), about], start, {
    "data-example": name,
  });
}

export async function showHome() {
  const { folder, projects, examples } = await ask("home");
  const project = (name) =>
    element(
      "a",
      { href: addressOf(name) },
      element(
        "b",
        {},
        name
          .split("/")
          .at(-1)
          .replace(/\.\w+$/, ""),
      ),
      name,
    );
  fill(
    byId("home"),
    element("h1", {}, "Memorial de cálculo"),
    element(
      "p",
      {},
      "Preencha os dados da usina, acompanhe as verificações e baixe o memorial em PDF, Word ou planilha.",
    ),
    element("h2", {}, "Projetos desta pasta"),
    element("p", {}, projects.length ? folder : `Ainda não há projetos em ${folder}.`),
    element("div", { class: "cards" }, projects.map(project)),
    element("h2", {}, "Começar por um exemplo"),
    element(
      "p",
      {},
      "O exemplo é copiado para uma pasta nova, dentro desta. Troque os dados pelos da sua usina.",
    ),
    element("div", { class: "cards" }, examples.map(example)),
  );
  byId("home").hidden = false;
}
