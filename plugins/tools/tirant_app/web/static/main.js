// Starts the page, and ties each button and each shortcut to what it does.
import * as files from "./files.js";
import * as form from "./form.js";
import * as frame from "./frame.js";
import "./list.js";
import { closeSheet, dismiss } from "./notices.js";
import "./picker.js";
import "./result.js";
import { send, start } from "./session.js";
import * as tasks from "./tasks.js";

const commands = {
  add: async (button) => {
    await send({ do: "add", what: button.dataset.what });
    frame.showPane("form");
    form.focusFirstBlank();
  },
  copy: () => send({ do: "copy" }),
  delete: () => send({ do: "delete" }, { undoable: true }),
  undo: () => send({ do: "undo" }),
  redo: () => send({ do: "redo" }),
  "add-row": form.addRow,
  remove: form.remove,
  size: tasks.size,
  compare: tasks.compare,
  "use-ruleset": tasks.useRuleset,
  download: tasks.download,
  stop: tasks.stop,
  begin: files.begin,
  browse: files.browse,
  open: files.open,
  "choose-file": files.choose,
  save: files.save,
  "save-as": () => files.saveAs(),
  pane: (button) => frame.showPane(button.dataset.pane),
  language: frame.switchLanguage,
  theme: frame.switchTheme,
  close: closeSheet,
  dismiss,
};

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-do]");
  if (button) commands[button.dataset.do](button);
});

document.addEventListener("keydown", (event) => {
  if (document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  const withControl = (event.ctrlKey || event.metaKey) && !event.altKey;
  const sizer = event.target.closest(".field")?.querySelector(".size");
  let action;
  if (withControl && key === "s") action = commands.save;
  else if (withControl && event.target.type !== "search" && (key === "y" || key === "z")) {
    action = key === "y" || event.shiftKey ? commands.redo : commands.undo;
  } else if (event.altKey && event.code === "KeyS" && sizer) action = () => tasks.size(sizer);
  if (action) {
    event.preventDefault();
    action();
  }
});

start();
