// Opening, saving and dropping files.
import { ask, closeSheet, notify, showSheet } from "./notices.js";
import { post, Refusal, request } from "./server.js";
import { on, select, send, state } from "./session.js";
import { whileBusy } from "./tasks.js";

const chooser = document.getElementById("file");
const overlay = document.getElementById("drop");

async function agreesToDiscard(refusal) {
  return refusal.offer === "discard" && (await ask("discard", refusal.message)).choice === "discard";
}

/** Another job takes the place of this one, once the user agrees to lose what is unsaved. */
async function replaceJob(action) {
  closeSheet();
  const outcome = await send(action, { asks: true });
  if (!(outcome instanceof Refusal)) return;
  if (!outcome.offer) notify(outcome.message, { error: true });
  else if (await agreesToDiscard(outcome)) await send({ ...action, discard: true });
}

export const begin = (button) => replaceJob({ do: "begin", what: button.dataset.what ?? "" });
export const open = (button) => replaceJob({ do: "open", name: button.dataset.name });

export async function browse() {
  const answer = await whileBusy(() => post("files"));
  if (answer) showSheet(answer.html);
}

export function save() {
  if (state.empty) return;
  return state.hasFile ? write("") : saveAs();
}

export async function saveAs(refusal) {
  const purpose = refusal?.offer ?? "name";
  const { choice, name } = await ask(purpose, refusal?.message ?? "", state.file.split("/").at(-1));
  if (choice === "save") await write(name);
  else if (choice === "reopen") await replaceJob({ do: "open" });
}

async function write(name) {
  const outcome = await send({ do: "save", name }, { asks: true, quiet: true });
  if (outcome instanceof Refusal) await saveAs(outcome);
}

export function choose() {
  closeSheet();
  chooser.click();
}

async function upload(file, query = {}) {
  if (file.size > Number(chooser.dataset.largest)) return notify(chooser.dataset.tooLarge, { error: true });
  const outcome = await whileBusy(() =>
    request("upload", file, { query: { name: file.name, ...query } }).then(
      (response) => response.json(),
      (error) => (error.offer ? error : Promise.reject(error)),
    ),
  );
  if (outcome instanceof Refusal) {
    if (await agreesToDiscard(outcome)) await upload(file, { discard: "" });
  } else if (outcome && !outcome.stopped) {
    await select(outcome.key);
    if (outcome.notice) notify(outcome.notice);
  }
}

chooser.addEventListener("change", async () => {
  if (chooser.files.length) await upload(chooser.files[0]);
  chooser.value = "";
});

const hasFiles = (event) => event.dataTransfer.types.includes("Files");
document.addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  overlay.hidden = false;
});
overlay.addEventListener("dragleave", () => (overlay.hidden = true));
document.addEventListener("drop", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  overlay.hidden = true;
  upload(event.dataTransfer.files[0]);
});

let listed = "";
on("answer", async ({ answer }) => {
  const { html = listed } = answer.empty ? await post("files").catch(() => ({})) : {};
  if (html !== listed) document.getElementById("start-files").innerHTML = listed = html;
});
