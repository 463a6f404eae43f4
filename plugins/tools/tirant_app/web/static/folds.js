// Replaces the content of a pane, and keeps what the user had unfolded, scrolled to and focused.

/** `html` comes from the app's templates, which have escaped it. */
export function replaceKeepingPlace(pane, html, identities) {
  const folds = new Map([...pane.querySelectorAll("[data-fold]")].map((each) => [each.dataset.fold, each.open]));
  const focused = pane.contains(document.activeElement) && identify(document.activeElement, identities);
  const scroller = () => pane.querySelector(".fields, .rows") ?? pane;
  const { scrollTop } = scroller();
  pane.innerHTML = html;
  for (const fold of pane.querySelectorAll("[data-fold]")) fold.open ||= folds.get(fold.dataset.fold) ?? false;
  scroller().scrollTop = scrollTop;
  if (!focused) return;
  const all = pane.querySelectorAll("input, select, textarea, button, summary");
  [...all].find((each) => identify(each, identities) === focused)?.focus({ preventScroll: true });
}

function identify(element, identities) {
  const { dataset } = element.closest(identities) ?? element;
  return JSON.stringify([element.tagName, element.id, element.dataset.do, dataset.name, dataset.fold, dataset.key, dataset.child, dataset.key ? "" : dataset.state]);
}
