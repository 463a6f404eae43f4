// Toasts and dialogs. Text is always set as text.
const toast = document.getElementById("toast");
const sheet = document.getElementById("sheet");
const question = document.getElementById("question");
let timer;

/** An error stays until it is dismissed, or until another notice takes its place. */
export function notify(text, { error = false, undoable = false } = {}) {
  toast.querySelector("span").textContent = text;
  toast.querySelector("[data-do=undo]").hidden = !undoable;
  toast.classList.toggle("error", error);
  toast.hidden = false;
  clearTimeout(timer);
  if (!error) timer = setTimeout(dismiss, 8000);
}

export function dismiss() {
  toast.hidden = true;
}

/** `html` comes from the app's templates, which have escaped it. */
export function showSheet(html) {
  sheet.lastElementChild.innerHTML = html;
  sheet.showModal();
}

export function closeSheet() {
  sheet.close();
}

/** Shows the controls that serve `purpose`. Resolves to the button chosen and the name typed. */
export function ask(purpose, text, name = "") {
  const input = question.querySelector("input");
  question.querySelector("p").textContent = text;
  for (const part of question.querySelectorAll("[data-for]")) {
    part.hidden = !part.dataset.for.split(" ").includes(purpose);
  }
  input.value = name;
  question.returnValue = "";
  question.showModal();
  input.setSelectionRange(0, name.lastIndexOf("."));
  return new Promise((resolve) => {
    const answer = () => resolve({ choice: question.returnValue, name: input.value });
    question.addEventListener("close", answer, { once: true });
  });
}

sheet.addEventListener("click", (event) => event.target === sheet && closeSheet());
