// The project as it stands in this page: its text, the edits on their way to it, and their history.
// Events: "text" when the text changes, "values" when the form must be drawn again, "status",
// "unanswered" when an edit cannot reach the program, and "files" when a named file changes.

import { ask, project, Stopped } from "./api.js";
import { pause } from "./dom.js";
import { complain } from "./notices.js";

const TYPING_PAUSE = 120;
const RETRY_PAUSE = 1000;
const MOST_UNDONE = 200;
const MOST_STORED = 20;
const STORE = `${location.pathname}${project}`;

class Draft extends EventTarget {
  text = "";
  values = null;
  /** The file as it was last read or written. */
  disk = { text: "", version: "" };
  past = [];
  future = [];
  /** Grows with each edit, but not with each key pressed in one field. */
  editNumber = 0;
  #queue = [];
  #running = null;
  /** The field being typed in. Its edits all start from one text, and are undone as one. */
  #burst = null;

  get dirty() {
    return this.text !== this.disk.text || this.waiting;
  }

  get waiting() {
    return this.#queue.some((job) => job.edits);
  }

  /** What was typed in a field and is still on its way to the text. */
  typed(key) {
    return this.#queue.findLast((job) => job.key === key)?.edits[0].value;
  }

  #emit(...names) {
    for (const name of names) this.dispatchEvent(new Event(name));
  }

  /** So that a refresh loses nothing. */
  #store() {
    const { text, disk } = this;
    const queue = this.#queue.filter((job) => job.edits);
    try {
      const past = this.past.slice(-MOST_STORED);
      sessionStorage.setItem(STORE, JSON.stringify({ text, disk, past, queue }));
    } catch {
      sessionStorage.removeItem(STORE); // too large: leaving the page still asks first
    }
  }

  /** Gives whether unsaved edits were recovered from before a refresh. */
  async open() {
    const { text, version } = await ask("read");
    const kept = JSON.parse(sessionStorage.getItem(STORE));
    const unsaved = Boolean(kept && (kept.text !== kept.disk.text || kept.queue.length));
    this.disk = unsaved ? kept.disk : { text, version };
    this.past = kept?.past ?? [];
    this.text = unsaved ? kept.text : text;
    this.#queue = unsaved ? kept.queue.map((job) => ({ ...job, redraw: true })) : [];
    await this.#add({ redraw: true, first: true });
    return unsaved;
  }

  /** Typing in the field `key`, which must not be drawn again under the cursor. */
  type(key, edits, text) {
    const last = this.#queue.at(-1);
    if (last?.key === key && !last.sent) this.#queue.pop();
    return this.#add({ key, edits, text });
  }

  /** A click or a paste: the form is drawn again. */
  change(edits) {
    return this.#add({ edits, redraw: true });
  }

  replace(text) {
    return this.#add({ text, edits: [], redraw: true });
  }

  undo() {
    return this.#add({ from: this.past, to: this.future, redraw: true });
  }

  redo() {
    return this.#add({ from: this.future, to: this.past, redraw: true });
  }

  endBurst() {
    this.#add({ endsBurst: true });
  }

  synced(disk) {
    this.disk = disk;
    this.#burst = null;
    this.#store();
    this.#emit("status");
  }

  async settled() {
    await this.#running;
  }

  #add(job) {
    this.#queue.push(job);
    this.#store();
    this.#emit("status");
    return (this.#running ??= this.#work());
  }

  async #work() {
    await pause(this.#queue[0].key ? TYPING_PAUSE : 0);
    while (this.#queue.length) {
      const job = this.#queue[0];
      const before = this.text;
      job.sent = true;
      try {
        await this.#run(job);
      } catch (error) {
        if (error instanceof Stopped) {
          this.#emit("unanswered");
          await pause(RETRY_PAUSE);
          continue;
        }
        complain(error);
        job.redraw = true; // or the form would show a value that the project lacks
      }
      this.#queue.shift();
      this.#store();
      if (job.redraw) this.#emit("values");
      if (job.first || this.text !== before) this.#emit("text");
    }
    this.#running = null;
    this.#emit("status");
  }

  async #run({ key, edits = [], text, from, to, endsBurst }) {
    if (!key || this.#burst?.key !== key) this.#burst = null;
    if (endsBurst || from?.length === 0) return;
    const start = from?.at(-1) ?? text ?? this.#burst?.text ?? this.text;
    const answer = await ask("edit", { text: start, edits });
    if (answer.text !== this.text && !this.#burst) this.editNumber++;
    if (from) {
      from.pop();
      to.push(this.text);
    } else if (answer.text !== this.text) {
      if (!this.#burst) this.past.push(this.text);
      if (key) this.#burst ??= { key, text: this.text };
      this.past.splice(0, this.past.length - MOST_UNDONE);
      this.future.length = 0;
    }
    this.text = answer.text;
    this.values = answer.values;
  }
}

export const draft = new Draft();
