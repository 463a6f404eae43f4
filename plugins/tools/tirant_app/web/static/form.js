// The form: sends what is typed, and shows faults beside their fields.
import { replaceKeepingPlace } from "./folds.js";
import { isIdle, on, send } from "./session.js";

const pane = document.getElementById("form");
const CONTROLS = ".value, .unit";
let overdue = false;

export const formKey = () => pane.querySelector(".fields")?.dataset.key;
export const pathOf = (element) => JSON.parse(element.closest("[data-name]").dataset.name);
export const unitOf = (element) => element.closest(".field")?.querySelector(".unit")?.value ?? "";

pane.addEventListener("input", ({ target }) => {
  if (target.matches(".finder")) return filter(target.value);
  const field = target.closest(".field");
  const input = field.querySelector(".value");
  const text = input.type === "checkbox" ? String(input.checked) : input.value;
  field.closest(".part")?.classList.add("given");
  markOwnUnit(field);
  const raw = input.matches(".raw");
  send({ do: "type", key: formKey(), path: pathOf(field), text, unit: unitOf(field), raw });
});

// As in a spreadsheet, Enter goes on to the next field.
pane.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.defaultPrevented || !event.target.matches("input.value")) return;
  const inputs = [...pane.querySelectorAll(".value")].filter((each) => each.checkVisibility());
  const next = inputs[inputs.indexOf(event.target) + (event.shiftKey ? -1 : 1)];
  next?.focus();
  next?.select?.();
});

export async function addRow(button) {
  const { name } = button.closest("[data-name]").dataset;
  await send({ do: "add-row", key: formKey(), path: pathOf(button) });
  named(name)?.querySelector(":scope > .add-row").previousElementSibling.querySelector(".value")?.focus();
}

export function remove(button) {
  send({ do: "remove", key: formKey(), path: pathOf(button) });
}

export function focusFirstBlank() {
  const blank = [...pane.querySelectorAll("input.value")].filter((each) => !each.value && !each.placeholder && each.checkVisibility());
  (blank.find((each) => each.matches("[aria-required], [aria-invalid]")) ?? blank[0])?.focus();
}

/** Unfolds a field and puts the cursor in it. */
export function reveal(dotted, name) {
  const finder = pane.querySelector(".finder");
  filter((finder.value = ""));
  const place = named(name) ?? nearest(dotted) ?? nearest(`defaults.${dotted}`);
  for (let fold = place; fold; fold = fold.parentElement.closest("details")) fold.open = true;
  place?.scrollIntoView({ block: "center" });
  place?.querySelector(".value, .add-row")?.focus({ preventScroll: true });
}

/** What the form calls a field, if it has that very one. */
export function captionOf(dotted) {
  const place = nearest(dotted);
  return place?.dataset.dotted === dotted ? place.querySelector("label, summary span")?.firstChild?.textContent.trim() : undefined;
}

function named(name) {
  return [...pane.querySelectorAll(".fields [data-name]")].find((each) => each.dataset.name === name);
}

function nearest(dotted) {
  const all = [...pane.querySelectorAll("[data-dotted]")];
  for (let steps = dotted.split("."); steps.length; steps.pop()) {
    const found = all.find((each) => each.dataset.dotted === steps.join("."));
    if (found) return found;
  }
}

function filter(text) {
  const fold = (words) => words.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  const words = fold(text).split(" ").filter(Boolean);
  pane.querySelector(".fields").classList.toggle("filtered", words.length > 0);
  for (const place of pane.querySelectorAll(".field, .part")) {
    const caption = (each) => each?.querySelector("label, summary")?.textContent ?? "";
    const said = fold(`${place.dataset.dotted} ${caption(place)} ${caption(place.parentElement.closest(".part"))}`);
    place.classList.toggle("found", words.length > 0 && words.every((word) => said.includes(word)));
  }
  for (const part of pane.querySelectorAll("details")) {
    if (words.length) part.dataset.was ??= part.open;
    if (words.length || part.dataset.was) part.open = words.length > 0 || part.dataset.was === "true";
    if (!words.length) delete part.dataset.was;
  }
}

/** A unit that is typed after the number wins, so the list beside it steps back. */
function markOwnUnit(field) {
  const parts = field.querySelector(".value").value.split(";");
  field.classList.toggle("own-unit", parts.every((part) => /[^\d\s.,+\-−\/eE]/.test(part)));
}

function show(html, action) {
  const fresh = document.createElement("div");
  fresh.innerHTML = html;
  const outline = (root) => [...root.querySelectorAll(CONTROLS)].map((each) => each.tagName + each.type + each.id).sort().join();
  const isSame = fresh.querySelector(".fields").dataset.key === formKey();
  const typedIn = action.do === "type" && pane.contains(document.activeElement) ? document.activeElement : null;
  if (isSame && typedIn && outline(fresh) === outline(pane) && action.path[0] !== "ruleset") {
    copyValues(fresh, typedIn.closest(".field"));
  } else if (isSame) {
    replaceKeepingPlace(pane, html, "[data-name], [data-fold]");
    const twin = typedIn?.matches("input.value:not([type=checkbox]), textarea") && document.getElementById(typedIn.id);
    if (twin) {
      twin.value = typedIn.value;
      twin.setSelectionRange(typedIn.selectionStart, typedIn.selectionEnd);
    }
  } else {
    pane.replaceChildren(...fresh.childNodes);
  }
  pane.querySelectorAll(".field:has(.unit)").forEach(markOwnUnit);
}

/** Leaves the field that is being typed in alone, so that a half-typed accent is not lost. */
function copyValues(fresh, typedIn) {
  for (const source of fresh.querySelectorAll(".value")) {
    const input = document.getElementById(source.id);
    const field = input.closest(".field");
    if (field === typedIn) continue;
    Object.assign(input, { value: source.value, checked: source.checked, placeholder: source.placeholder ?? "" });
    field.querySelector(".unit")?.replaceWith(source.closest(".field").querySelector(".unit"));
  }
}

function showFaults(faults) {
  for (const each of pane.querySelectorAll(".fault")) each.remove();
  for (const input of pane.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
  faults.forEach((fault, number) => {
    const place = named(fault.name) ?? nearest(fault.dotted);
    if (!place) return;
    const isField = place.matches(".field");
    const note = document.createElement("p");
    Object.assign(note, { id: `fault-${number}`, className: fault.blank ? "fault blank" : "fault" });
    note.textContent = fault.blank && isField ? pane.dataset.toFill : fault.text;
    if (isField) {
      place.append(note);
      place.querySelector(".value").setAttribute("aria-invalid", "true");
      place.querySelector(".value").setAttribute("aria-describedby", note.id);
    } else {
      place.firstElementChild.after(note);
    }
    for (let fold = place.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  });
}

on("answer", ({ answer, action }) => {
  // A form that arrives while more typing is on its way would take that typing back.
  if (answer.form && (isIdle() || answer.key !== formKey())) {
    show(answer.form, action.typing ?? action);
    overdue = false;
  } else if (answer.form) {
    overdue = action.typing ?? action;
  } else if (overdue && isIdle()) {
    send({ do: "look", form: true, typing: action.do === "type" ? action : overdue }, { quiet: true });
  }
  if (answer.result && isIdle()) showFaults(answer.faults);
});
