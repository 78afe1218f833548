// Making elements. Strings always enter as text, so that users' words stay words.

export const byId = (id) => document.getElementById(id);

export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value || value === 0) made.setAttribute(name, value);
  }
  fill(made, children);
  return made;
}

/** Replaces the content. Children that are false, null or empty are left out. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
}

export const button = (words, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, words);

export const counted = (count, one, many) => `${count} ${count === 1 ? one : many}`;

export const folded = (text) =>
  text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .trim();

export const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

export function download(address, name) {
  element("a", { href: address, download: name }).click();
}
