// Requests to the program. Addresses are relative, so each carries the token in the page's own.

export const project = new URLSearchParams(location.search).get("projeto") ?? "";

/** The program did not answer, or is another run of it, with another token. */
export class Stopped extends Error {
  message = "O programa não está respondendo.";
}

export class Refused extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

async function post(address, body) {
  let response, answer;
  try {
    response = await fetch(address, { method: "POST", body });
    answer = await response.json();
  } catch {
    throw new Stopped();
  }
  if (!response.ok) throw new Refused(answer.message, response.status);
  return answer;
}

const wellFormed = (_, value) => value?.toWellFormed?.() ?? value;

export const ask = (action, message = {}) =>
  post(`api/${action}`, JSON.stringify({ project, ...message }, wellFormed));

const LARGEST_UPLOAD = 64 * 2 ** 20;

export async function upload(file) {
  // The program would hang up on a larger one, which looks just like a program that stopped.
  if (file.size > LARGEST_UPLOAD) throw new Refused("O arquivo passa do limite de 64 MB.", 413);
  return post(`api/upload?${new URLSearchParams({ project, name: file.name })}`, file);
}
