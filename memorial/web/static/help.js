// The strip under the form, which explains the field that has the cursor.

import { byId, element, fill } from "./dom.js";

const LISTS = {
  numbers: "Pode colar uma coluna do Excel.",
  lines: "Uma lista em cada linha. Pode colar linhas do Excel.",
};

export function showHelp(field) {
  const origin = field.origin ? ` (${field.origin})` : "";
  const sentences = [
    field.hint,
    field.accepts && `Aceita: ${field.accepts}.`,
    LISTS[field.control],
    field.default && `Em branco, vale ${field.default}${origin}.`,
    field.required && "É obrigatório.",
  ];
  fill(byId("help"), element("b", {}, `${field.title}. `), sentences.filter(Boolean).join(" "));
}

export function showWelcome() {
  const words =
    "Escreva os valores com vírgula decimal e, se quiser, em outra unidade: 0,8 m ou 800 mm. " +
    "O memorial acompanha o que você digita. Ao entrar em um campo, a explicação aparece aqui.";
  fill(byId("help"), words);
}
