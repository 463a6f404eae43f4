// The list of suggestions under a field: sections, grades, bolts, rulesets.
import { formKey, pathOf } from "./form.js";
import { post } from "./server.js";

const list = document.getElementById("picker");
let input = null;
let latest = 0;
let choosing = false;

const isPicker = (element) => element.matches?.("[role=combobox]");
const active = () => list.querySelector("[aria-selected=true]");

async function open(field, text) {
  const mine = ++latest;
  const { suggestions = [], hint } = await post("suggest", { key: formKey(), path: pathOf(field), text }).catch(() => ({}));
  input = document.getElementById(field.id);
  if (mine !== latest || document.activeElement !== input) return;
  list.replaceChildren(...suggestions.map(option));
  list.hidden = suggestions.length === 0;
  list.scrollTop = 0;
  if (hint) list.dataset.hint = hint;
  else delete list.dataset.hint;
  input.setAttribute("aria-expanded", String(!list.hidden));
  place();
}

function option({ value, detail, family }, number) {
  const item = document.createElement("li");
  const aside = document.createElement("small");
  Object.assign(item, { id: `suggestion-${number}`, role: "option", textContent: value });
  Object.assign(item.dataset, { value, family });
  aside.textContent = detail;
  item.append(aside);
  return item;
}

function place() {
  if (list.hidden) return;
  const box = input.closest(".box").getBoundingClientRect();
  const [below, above] = [innerHeight - box.bottom - 12, box.top - 12];
  const drops = below > 180 || below > above;
  Object.assign(list.style, {
    right: `${innerWidth - box.right}px`,
    minWidth: `${box.width}px`,
    maxWidth: `${Math.min(box.right - 8, 440)}px`,
    top: drops ? `${box.bottom + 4}px` : "",
    bottom: drops ? "" : `${innerHeight - box.top + 4}px`,
    maxHeight: `${Math.min(drops ? below : above, 320)}px`,
  });
}

function close() {
  latest += 1;
  list.hidden = true;
  input?.setAttribute("aria-expanded", "false");
  input?.removeAttribute("aria-activedescendant");
}

function choose({ dataset }) {
  input = document.getElementById(input.id);
  if (dataset.family === "true") return open(input, dataset.value);
  const before = "several" in input.dataset ? input.value.slice(0, input.value.lastIndexOf(";") + 1) : "";
  input.value = `${before} ${dataset.value}`.trim();
  choosing = true;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  choosing = false;
  close();
}

function move(step) {
  const items = [...list.children];
  const from = active() ? items.indexOf(active()) : step > 0 ? -1 : 0;
  const next = items.at((from + step) % items.length);
  active()?.removeAttribute("aria-selected");
  next.setAttribute("aria-selected", "true");
  next.scrollIntoView({ block: "nearest" });
  input.setAttribute("aria-activedescendant", next.id);
}

document.addEventListener("input", ({ target }) => {
  if (isPicker(target) && !choosing) open(target, target.value.split(";").at(-1).trim());
});
document.addEventListener("click", ({ target }) => {
  const field = target.closest(".box")?.querySelector("[role=combobox]");
  if (!field || target.closest("select")) return;
  field.focus();
  open(field, "");
});
document.addEventListener("keydown", (event) => {
  if (!isPicker(event.target)) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && list.hidden) open(event.target, "");
  else if (step) move(step);
  else if (event.key === "Enter" && !list.hidden && active()) choose(active());
  else if (event.key === "Escape") close();
  else return;
  event.preventDefault();
}, true);
// The form may be drawn again under the cursor, which is no reason to close.
document.addEventListener("focusout", () => setTimeout(() => document.activeElement.id !== input?.id && !list.hidden && close()));
document.addEventListener("scroll", (event) => event.target !== list && input?.isConnected && place(), true);
list.addEventListener("mousedown", (event) => event.preventDefault());
list.addEventListener("click", ({ target }) => target.closest("li") && choose(target.closest("li")));
