// Talking to the server. Every failure becomes a Refusal with diagnostics to show.

import { element } from "./dom.js";
import { language, say } from "./words.js";

export class Refusal extends Error {
  constructor(body) {
    super(body.diagnostics[0].message);
    Object.assign(this, body);
    this.code = body.diagnostics[0].code;
  }
}

const offline = () =>
  new Refusal({ diagnostics: [{ severity: "error", code: "offline", message: say("offline") }] });

export async function request(address, options = {}) {
  const headers = { "Accept-Language": language, ...options.headers };
  const response = await fetch(address, { ...options, headers }).catch(() => null);
  if (response?.ok) return response;
  const body = await response?.json().catch(() => null);
  throw body?.diagnostics ? new Refusal(body) : offline();
}

export async function get(route, query = {}, signal = null) {
  return (await request(`review/${route}?${new URLSearchParams(query)}`, { signal })).json();
}

export async function post(route, body) {
  const headers = { "Content-Type": "application/json" };
  const options = { method: "POST", headers, body: JSON.stringify(body) };
  return (await request(`review/${route}`, options)).json();
}

/** Saves the response as a file. Returns its name, its first diagnostics and how many are left. */
export async function save(response) {
  const header = (name) => response.headers.get(name);
  const name = decodeURIComponent(header("Content-Disposition").split("UTF-8''")[1]);
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  const diagnostics = JSON.parse(header("Sakuin-Diagnostics"));
  return { name, diagnostics, left: header("Sakuin-Diagnostic-Count") - diagnostics.length };
}
