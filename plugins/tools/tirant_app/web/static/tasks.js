// What may take long: sizing, comparing, writing a document. The page stays usable meanwhile.
import { formKey, pathOf, unitOf } from "./form.js";
import { closeSheet, dismiss, notify, showSheet } from "./notices.js";
import { post, Refusal, request } from "./server.js";
import { flush, send, state } from "./session.js";

const busy = document.getElementById("busy");
let running = 0;

/** Resolves to what `work` gives, or to nothing if it was refused, which is then shown. */
export async function whileBusy(work) {
  dismiss();
  running += 1;
  busy.hidden = false;
  try {
    await flush();
    return await work();
  } catch (error) {
    notify(error instanceof Refusal ? error.message : document.getElementById("offline").textContent, { error: true });
  } finally {
    busy.hidden = --running === 0;
  }
}

export async function size(button) {
  const field = button.closest("[data-name]") ? { path: pathOf(button), unit: unitOf(button) } : {};
  const key = formKey();
  const answer = await whileBusy(() => post("size", { key, ...field }));
  if (!answer?.notice) return;
  await send({ do: "look", form: true });
  notify(answer.notice, { undoable: true });
}

export async function compare() {
  const { key } = state;
  let version;
  const answer = await whileBusy(() => {
    ({ version } = state);
    return post("compare", { key });
  });
  await flush();
  // A comparison of what has since been edited is out of date, so it is not shown.
  if (answer?.html && version === state.version && key === state.key) showSheet(answer.html);
}

export async function useRuleset(button) {
  closeSheet();
  await send({ do: "type", key: state.key, path: ["ruleset"], text: button.dataset.name });
  send({ do: "look", form: true });
}

export function download(button) {
  return whileBusy(async () => {
    const response = await request("download", JSON.stringify({ suffix: button.dataset.suffix }));
    const name = response.headers.get("Content-Disposition")?.split("''")[1];
    if (!name) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await response.blob());
    link.download = decodeURIComponent(name);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
}

export function stop() {
  post("stop");
}
