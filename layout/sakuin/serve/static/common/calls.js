// Keeping calls to the server in order.

/**
 * An answer that a later call has overtaken is not used; its caller waits for the later one.
 * @template {unknown[]} A
 * @template T
 * @param {(...values: A) => Promise<T> | T} ask
 * @param {(answer: T, ...values: A) => unknown} use
 * @returns {(...values: A) => Promise<void>}
 */
export function latestOnly(ask, use) {
  let calls = 0;
  let latest = Promise.resolve();
  /** @param {number} mine @param {A} values */
  const call = async (mine, values) => {
    const answer = await ask(...values);
    await (mine === calls ? use(answer, ...values) : latest);
  };
  return (...values) => (latest = call(++calls, values));
}

/** A function that runs each task once those given to it before have ended. */
export function queue() {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  /** @template T @param {() => Promise<T>} task */
  return (task) => {
    const mine = last.then(task);
    last = mine.catch(() => null);
    return mine;
  };
}

/** @param {number} milliseconds */
export const pause = (milliseconds) => new Promise((go) => setTimeout(go, milliseconds));
