// What surrounds the panes: the bar at the top, menus, the theme, and tabs on a narrow screen.
import { dismiss } from "./notices.js";
import { flush, on } from "./session.js";

const root = document.documentElement;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function showPane(name) {
  document.body.dataset.pane = name;
  for (const tab of document.querySelectorAll("#tabs button")) {
    tab.setAttribute("aria-current", String(tab.dataset.pane === name));
  }
}

export async function switchLanguage(button) {
  await flush();
  location.search = `?lang=${button.dataset.code}`;
}

export function switchTheme() {
  localStorage.theme = root.dataset.theme === "dark" ? "light" : "dark";
  applyTheme();
}

function applyTheme() {
  root.dataset.theme = localStorage.theme ?? (prefersDark.matches ? "dark" : "light");
}

function closeMenus(except) {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (menu === except) continue;
    if (menu.contains(document.activeElement)) menu.firstElementChild.focus();
    menu.open = false;
  }
}

document.addEventListener("click", ({ target }) => closeMenus(target.closest("summary")?.parentElement), true);
document.addEventListener("focusin", ({ target }) => closeMenus(target.closest(".menu")));
document.addEventListener("keydown", (event) => {
  const menu = event.target.closest(".menu[open]");
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Escape") closeMenus();
  if (!menu || !step) return;
  event.preventDefault();
  const items = [...menu.querySelectorAll("button")].filter((item) => item.checkVisibility());
  items.at((items.indexOf(event.target) + step) % items.length).focus();
});

// A notice may offer to undo, which after one more change would undo that one instead.
on("stale", (action) => action.do && action.do !== "look" && dismiss());

on("answer", ({ answer }) => {
  document.body.classList.remove("loading");
  document.body.classList.toggle("empty", answer.empty);
  document.getElementById("file-name").textContent = answer.file;
  document.getElementById("unsaved").hidden = !answer.unsaved;
  document.title = `${answer.unsaved ? "• " : ""}${answer.file} – Tirant`;
  for (const [name, can] of [["undo", answer.canUndo], ["redo", answer.canRedo]]) {
    for (const button of document.querySelectorAll(`#top [data-do=${name}]`)) button.disabled = !can;
  }
  const hash = `#${answer.key}/${encodeURIComponent(answer.child.toWellFormed())}`;
  if (hash !== location.hash) history.replaceState(null, "", hash);
});

prefersDark.addEventListener("change", applyTheme);
applyTheme();
showPane("form");
