// The PDF, Word and spreadsheet buttons. Each file is made from what the page shows, saved or not.

import { ask } from "./api.js";
import { download, element, pause } from "./dom.js";
import { draft } from "./draft.js";
import { closer, notify, tell } from "./notices.js";

const INTERVAL = 250;

async function make(format, title) {
  await draft.settled();
  const isUnsaved = draft.dirty;
  const id = await ask("export", { text: draft.text, format });
  for (;;) {
    const { stage, share, fault, name, warnings } = await ask("progress", { name: id });
    if (fault) throw new Error(fault);
    if (name) {
      download(`download/${id}`, name);
      const words = [
        `Baixado: ${name}.`,
        ...warnings,
        isUnsaved ? "O projeto ainda não foi salvo." : "",
      ].join(" ");
      return warnings.length ? notify(format, "news", words, closer(format)) : tell(format, words);
    }
    notify(
      format,
      "news",
      `${title}: ${stage.toLowerCase()}…`,
      element("progress", { value: share, "aria-label": title }),
    );
    await pause(INTERVAL);
  }
}

export function startExports() {
  for (const button of document.querySelectorAll("[data-format]")) {
    const { format } = button.dataset;
    button.addEventListener("click", async () => {
      if (button.ariaBusy) return; // not `disabled`, which would lose the keyboard's place
      button.ariaBusy = "true";
      try {
        await make(format, button.textContent);
      } catch (error) {
        notify(format, "fault", `O arquivo não foi gerado. ${error.message}`, closer(format));
      }
      button.ariaBusy = null;
    });
  }
}
