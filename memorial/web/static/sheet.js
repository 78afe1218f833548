// The memorial's own page, inside the frame. Only the parts that changed are replaced.

import { ask } from "./api.js";
import { element, fill } from "./dom.js";

const BLOCKS = "section:not(#findings) :is(.step, .check, p, li, tbody tr)";
const MOST_DRAWINGS = 200;

/** What a block says, without the numbers of equations and tables, which shift with any addition. */
function words(block) {
  const numbering = [...block.querySelectorAll(".equation-number, .origins, a[href]")];
  return numbering.reduce((text, each) => text.replace(each.textContent, ""), block.textContent);
}

export class Sheet {
  #parts = new Map();
  #drawings = new Map();
  #wanted = new Set();
  #drawing = false;
  /** What the blocks said before the current edit began. */
  #baseline = null;

  constructor(frame) {
    this.window = frame.contentWindow;
    this.page = frame.contentDocument;
    this.findings = this.page.getElementById("findings");
    const watch = (entries) => {
      for (const { target, isIntersecting } of entries)
        this.#wanted[isIntersecting ? "add" : "delete"](target);
      this.#draw();
    };
    this.watcher = new IntersectionObserver(watch, { root: this.page, rootMargin: "600px" });
  }

  get versions() {
    return [...this.#parts.values()].map((part) => part.version);
  }

  /** From here on, what differs from the present text is marked as changed. */
  takeBaseline() {
    if (this.#parts.size)
      this.#baseline = new Set([...this.page.querySelectorAll(BLOCKS)].map(words));
  }

  /** Keeps the first visible block where it is on the screen, though it may be replaced. */
  #inPlace(update) {
    const isVisible = (each) => each.getBoundingClientRect().bottom > 0;
    const [id, part] =
      [...this.#parts].find(([name, { node }]) => name !== "contents" && isVisible(node)) ?? [];
    if (!part || isVisible(this.findings)) return update();
    const blocks = [...part.node.children];
    const at = Math.max(blocks.findIndex(isVisible), 0);
    const { top } = blocks[at].getBoundingClientRect();
    const title = (block) =>
      block.querySelector(".about")?.childNodes[1]?.textContent ??
      words(block).replace(/[\d.,]/g, "");
    const wanted = title(blocks[at]);
    update();
    const now = [...(this.#parts.get(id)?.node.children ?? [])];
    const distance = (block) => Math.abs(now.indexOf(block) - at);
    const [same] = now
      .filter((block) => title(block) === wanted)
      .sort((a, b) => distance(a) - distance(b));
    const block = same ?? now[at] ?? now.at(-1);
    if (block) this.window.scrollBy(0, block.getBoundingClientRect().top - top);
  }

  showFindings(content) {
    this.#inPlace(() => fill(this.findings, content));
  }

  #parsed(html) {
    const holder = this.page.createElement("template");
    holder.innerHTML = html; // the program's own markup, in which users' words are escaped
    return this.page.adoptNode(holder.content.firstElementChild);
  }

  #prepare(node, old) {
    const drawn = [...(old?.querySelectorAll(".drawing") ?? [])];
    node.querySelectorAll(".drawing").forEach((box, at) => {
      const ready = this.#drawings.get(box.dataset.figure);
      if (ready) return void (box.innerHTML = ready);
      box.append(...(drawn[at]?.childNodes ?? []));
      box.classList.add("waiting");
      this.watcher.observe(box);
    });
    if (node.tagName === "NAV") {
      node.firstElementChild.after(
        element("a", { class: "to-chapter", href: "#findings" }, "Resultados e verificações"),
      );
    }
  }

  #forget(node) {
    for (const box of node.querySelectorAll(".drawing")) {
      this.watcher.unobserve(box);
      this.#wanted.delete(box);
    }
    node.remove();
  }

  showParts({ parts, colours }) {
    for (const [name, colour] of Object.entries(colours))
      this.page.documentElement.style.setProperty(`--${name}`, colour);
    this.#inPlace(() => {
      const before = this.#parts;
      this.#parts = new Map();
      let last = this.findings;
      for (const { id, version, html } of parts) {
        const old = before.get(id);
        const node = html ? this.#parsed(html) : old.node;
        if (html) {
          this.#prepare(node, old?.node);
          last.after(node);
          node.scrollTop = old?.node.scrollTop ?? 0;
        } else before.delete(id);
        this.#parts.set(id, { version, node });
        last = node;
      }
      for (const { node } of before.values()) this.#forget(node);
    });
    if (!this.#baseline) return;
    for (const block of this.page.querySelectorAll(BLOCKS)) {
      block.classList.toggle("changed", !this.#baseline.has(words(block)));
    }
  }

  /** One at a time, and only those near the screen: by its turn, a figure may be out of date. */
  async #draw() {
    if (this.#drawing) return;
    this.#drawing = true;
    for (const box of this.#wanted) {
      this.#wanted.delete(box);
      const name = box.dataset.figure;
      const svg = this.#drawings.get(name) ?? (await ask("figure", { name }).catch(() => null));
      if (!svg) continue;
      this.#drawings.set(name, svg);
      if (this.#drawings.size > MOST_DRAWINGS)
        this.#drawings.delete(this.#drawings.keys().next().value);
      this.watcher.unobserve(box);
      this.#inPlace(() => (box.innerHTML = svg));
      box.classList.remove("waiting");
    }
    this.#drawing = false;
  }
}
