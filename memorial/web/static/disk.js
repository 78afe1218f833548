// Saving, and watching the file and the program. Nothing on disk is overwritten without a choice.

import { ask, project, Stopped } from "./api.js";
import { button, download, pause } from "./dom.js";
import { draft } from "./draft.js";
import { complain, dismiss, isShown, notify, tell } from "./notices.js";

const INTERVAL = 1000;
const CONFLICT = 409;
let saving = false;
let files = null;

function downloadCopy() {
  const name = project
    .split("/")
    .at(-1)
    .replace(/(\.\w+)?$/, "-copia$1");
  download(URL.createObjectURL(new Blob([draft.text])), name);
}

function warnStopped() {
  const late = draft.waiting ? " O que foi digitado depois que ele parou não entra na cópia." : "";
  const state = draft.dirty
    ? `Há alterações não salvas: baixe uma cópia antes de fechar esta página.${late}`
    : "Tudo está salvo.";
  const words = `O programa parou. ${state} Para continuar, execute memorial abrir de novo.`;
  if (isShown("stopped") && warnStopped.words === words) return;
  warnStopped.words = words;
  dismiss("fault");
  notify("stopped", "fault", words, draft.dirty && button("Baixar cópia", downloadCopy));
}

async function adopt({ text, version }) {
  dismiss("conflict");
  await draft.replace(text);
  draft.synced({ text, version });
  tell(
    "disk",
    "O arquivo foi alterado fora desta página e foi lido de novo. “Desfazer” volta atrás.",
  );
}

function offerChoice(found) {
  if (isShown("conflict") && offerChoice.version === found.version) return;
  offerChoice.version = found.version;
  const words = found.version
    ? "O arquivo foi alterado por outro programa, e há alterações não salvas nesta página. Qual versão vale?"
    : "O arquivo do projeto foi apagado, ou mudou de nome.";
  notify(
    "conflict",
    "question",
    words,
    found.version && button("Usar a do arquivo", () => adopt(found)),
    button(found.version ? "Salvar a desta página por cima" : "Salvar de novo", () =>
      save(found.version),
    ),
  );
}

async function look() {
  const known = draft.disk.version;
  const { text, version, files: now } = await ask("read", { text: draft.text });
  dismiss("stopped");
  // Editing a file's name changes this too, but then the calculation is already on its way.
  if (files !== null && files !== now) draft.dispatchEvent(new Event("files"));
  files = now;
  if (saving || known !== draft.disk.version) return;
  if (version === known) dismiss("conflict");
  else if (version && text === draft.text) draft.synced({ text, version });
  else if (version && !draft.dirty) await adopt({ text, version });
  else offerChoice({ text, version });
}

export async function save(over) {
  await draft.settled();
  if (saving) return;
  saving = true;
  const text = draft.text;
  try {
    const { version } = await ask("save", { text, version: over ?? draft.disk.version });
    draft.synced({ text, version });
    dismiss("conflict");
    dismiss("fault");
  } catch (error) {
    if (error instanceof Stopped) warnStopped();
    else if (error.status !== CONFLICT) complain(new Error(`Não foi salvo. ${error.message}`));
    // A conflict is put to the user by the next look.
  } finally {
    saving = false;
  }
}

export async function watchDisk() {
  for (;;) {
    try {
      await look();
      dismiss("unreadable");
    } catch (error) {
      if (error instanceof Stopped) warnStopped();
      else notify("unreadable", "fault", error.message);
    }
    await pause(INTERVAL);
  }
}
