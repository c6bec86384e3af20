// Talking to the server. Every failure becomes a Refusal with diagnostics to show.

import { element } from "./dom.js";
import { language, say } from "./words.js";

/** @import { Diagnostic } from "./diagnostics.js" */
/** @typedef {Record<string, string | number | boolean>} Query */

/** The job that this page is about; empty for the one that the server was started with. */
export const jobName = new URLSearchParams(location.search).get("job") ?? "";

export class Refusal extends Error {
  /** @param {{diagnostics: Diagnostic[], current?: unknown}} body */
  constructor({ diagnostics, current }) {
    const first = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
    super(first.message);
    this.code = first.code;
    this.diagnostics = diagnostics;
    this.current = current;
  }
}

/** @param {string} code @param {string} message */
const failure = (code, message) =>
  new Refusal({ diagnostics: [{ severity: "error", code, message }] });

/** @param {unknown} error whatever was thrown */
export const asRefusal = (error) =>
  error instanceof Refusal ? error : failure("script", String(error));

/** @param {string} route @param {Query} query @param {RequestInit} options */
export async function request(route, query = {}, options = {}) {
  const pairs = Object.entries({ ...query, ...(jobName && { job: jobName }) });
  const search = new URLSearchParams(pairs.map(([name, value]) => [name, String(value)]));
  const headers = { "Accept-Language": language, "Sakuin-Page": "1", ...options.headers };
  const response = await fetch(`${route}?${search}`, { ...options, headers }).catch(() => null);
  if (response?.ok) return response;
  const body = await response?.json().catch(() => null);
  throw body?.diagnostics ? new Refusal(body) : failure("offline", say("offline"));
}

/**
 * @template T
 * @param {string} route
 * @param {Query} query
 * @param {AbortSignal | null} signal
 * @returns {Promise<T>}
 */
export const get = async (route, query = {}, signal = null) =>
  (await request(route, query, { signal })).json();

/** @param {string} route @param {unknown} body @param {AbortSignal | null} signal */
export function send(route, body, signal = null) {
  const headers = { "Content-Type": "application/json" };
  return request(route, {}, { method: "POST", headers, body: JSON.stringify(body), signal });
}

/**
 * @template T
 * @param {string} route
 * @param {unknown} body
 * @returns {Promise<T>}
 */
export const post = async (route, body) => (await send(route, body)).json();

/** The response as a picture that is ready to show. @param {Response} response */
export async function pictureOf(response) {
  const src = URL.createObjectURL(await response.blob());
  const picture = element("img", { src, alt: "" });
  await picture.decode().finally(() => URL.revokeObjectURL(src));
  return picture;
}

/**
 * Saves the response as a file. Returns its name, its first diagnostics and how many are left.
 * @param {Response} response
 */
export async function save(response) {
  /** @param {string} name */
  const header = (name) => response.headers.get(name) ?? "";
  const name = decodeURIComponent(header("Content-Disposition").split("UTF-8''")[1]);
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  /** @type {Diagnostic[]} */
  const diagnostics = JSON.parse(header("Sakuin-Diagnostics"));
  const left = Number(header("Sakuin-Diagnostic-Count")) - diagnostics.length;
  return { name, diagnostics, left };
}
