// Sends actions one at a time and in order, and knows whether the page is up to date.
// Others listen for "stale" (results no longer match), "answer", and "current" (they do again).
import { notify } from "./notices.js";
import { post, Refusal } from "./server.js";

const TYPING_PAUSE = 120;
const POLLING_PAUSE = 200;
const PULSE = 2000;

const events = new EventTarget();
export const state = { key: "", child: "", revision: 0, version: "" };

const queue = [];
let running = null;
let timer;

export const isIdle = () => !running && queue.length === 0;
/** Whether the app has every change, though a result may still be awaited. */
export const isAllSent = () => [running, ...queue].every((item) => !item || item.action.do === "look");

export function on(name, listener) {
  events.addEventListener(name, (event) => listener(event.detail));
}

function emit(name, detail) {
  events.dispatchEvent(new CustomEvent(name, { detail }));
}

/** Resolves to the answer, or to the Refusal. With `asks`, the caller shows a refusal itself. */
export function send(action, { undoable = false, asks = false, quiet = false, pause = 0 } = {}) {
  if (!quiet) emit("stale", action);
  return new Promise((resolve) => {
    const last = queue.at(-1);
    const continues = (other) => other?.do === "type" && other.key === action.key && String(other.path) === String(action.path);
    if (action.do === "type" && continues(last?.action)) queue.pop().resolve();
    queue.push({ action, resolve, undoable, asks });
    clearTimeout(timer);
    timer = setTimeout(run, action.do === "type" ? TYPING_PAUSE : pause);
  });
}

/** Resolves once all that was typed has reached the app. */
export function flush() {
  return isIdle() ? Promise.resolve() : send({ do: "look" }, { quiet: true });
}

export function select(key, child = "") {
  return send({ do: "look", key, child, form: key !== state.key });
}

async function run() {
  if (running || queue.length === 0) return;
  const item = (running = queue.shift());
  const { key, child, revision } = state;
  let outcome;
  try {
    const sameKey = (item.action.key ?? key) === key;
    outcome = await post("act", { key, child: sameKey ? child : "", revision, ...item.action });
  } catch (error) {
    outcome = error;
  }
  running = null;
  const isOffline = outcome instanceof Error && !(outcome instanceof Refusal);
  document.getElementById("offline").hidden = !isOffline;
  if (isOffline) {
    // Typing and looking can be repeated without harm. Anything else may have been done already.
    emit("stale", {});
    if (["type", "look"].includes(item.action.do)) queue.unshift(item);
    else queue.unshift({ ...item, action: { do: "look", form: true } });
    timer = setTimeout(run, PULSE);
    return;
  }
  const hasMore = queue.length > 0;
  if (outcome instanceof Refusal) refused(item, outcome);
  else accept(outcome, item);
  item.resolve(outcome);
  if (hasMore) run();
}

function refused({ action, asks }, refusal) {
  if (!asks) notify(refusal.message, { error: true });
  // The form may show what the job does not hold, so it is fetched again.
  if (action.do !== "look") send({ do: "look", form: true });
}

function accept(answer, { action, undoable }) {
  Object.assign(state, answer);
  if (answer.notice) notify(answer.notice, { undoable });
  emit("answer", { answer, action });
  if (!isIdle()) return;
  if (answer.pending) send({ do: "look" }, { quiet: true, pause: POLLING_PAUSE });
  else emit("current", answer);
}

/** Notices what changed elsewhere: in another window, or in a file that the job names. */
async function pulse() {
  if (!isIdle() || document.hidden) return;
  const { version } = await post("pulse").catch(() => ({}));
  if (version !== state.version && isIdle()) send({ do: "look" });
}

export function start() {
  const [key = "", child = ""] = location.hash.slice(1).split("/").map(decodeURIComponent);
  send({ do: "look", key, child, form: true });
  setInterval(pulse, PULSE);
  addEventListener("focus", () => isIdle() && send({ do: "look", retry: true }, { quiet: true }));
  addEventListener("pagehide", () => {
    for (const { action } of queue.splice(0)) {
      if (action.do === "type") post("act", action, { keepalive: true });
    }
  });
}
