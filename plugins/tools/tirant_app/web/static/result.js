// The result pane. From the first keystroke to the answer, it is marked as out of date.
import { replaceKeepingPlace } from "./folds.js";
import { captionOf, formKey, reveal } from "./form.js";
import { showPane } from "./frame.js";
import { isIdle, on, select, state } from "./session.js";

const pane = document.getElementById("result");
const glance = document.getElementById("glance");
let shown = { html: "", key: "", child: "" };

function setStale(isStale) {
  document.body.classList.toggle("stale", isStale);
  pane.setAttribute("aria-busy", String(isStale));
}

function show({ result, key, child }) {
  if (result !== shown.html) replaceKeepingPlace(pane, result, "[data-child], [data-fold]");
  for (const link of pane.querySelectorAll("[data-field]")) {
    const isHere = [undefined, formKey()].includes(link.dataset.of);
    link.title = link.dataset.field;
    link.textContent = (isHere && captionOf(link.dataset.field)) || link.dataset.field;
  }
  const bar = pane.querySelector(".structure + .member");
  if (bar && child !== shown.child) bar.firstElementChild.scrollIntoView({ block: "nearest" });
  else if (key !== shown.key || child !== shown.child) pane.scrollTop = 0;
  shown = { html: result, key, child };
  const verdict = pane.querySelector(".verdict");
  const [badge, figure] = [verdict.querySelector(".badge"), verdict.querySelector(".figure")];
  glance.className = pane.firstElementChild.dataset.state;
  glance.replaceChildren(badge.firstElementChild.cloneNode(true), figure?.textContent ?? "");
  document.getElementById("spoken").textContent = `${badge.textContent} ${figure?.textContent ?? ""}`;
}

pane.addEventListener("click", async ({ target }) => {
  const bar = target.closest("[data-child]");
  const link = target.closest("[data-field]");
  if (bar) select(state.key, bar.dataset.child);
  if (!link) return;
  if (link.dataset.of && link.dataset.of !== formKey()) await select(link.dataset.of);
  showPane("form");
  reveal(link.dataset.field, link.dataset.name);
});

on("stale", () => setStale(true));
on("answer", ({ answer }) => {
  if (answer.result && isIdle()) show(answer);
  else if (answer.key !== shown.key) {
    pane.replaceChildren();
    shown = { html: "", key: answer.key, child: "" };
  }
  if (answer.pending) setStale(true);
});
on("current", () => setStale(false));
