// The list of members. The app sorts, filters and pages it, so its length does not matter here.
import { replaceKeepingPlace } from "./folds.js";
import { showPane } from "./frame.js";
import { post } from "./server.js";
import { isAllSent, isIdle, on, select, state } from "./session.js";

const PAGE = 100;
const PAUSE = 250;

const list = document.getElementById("list");
const search = document.getElementById("search");
const wanted = { query: "", state: "", lines: PAGE };
let latest = 0;
let shown = "";
let listed = "";
let timer;

async function refresh() {
  clearTimeout(timer);
  const mine = ++latest;
  const answer = await post("list", wanted).catch(() => null);
  if (mine !== latest || answer?.version !== state.version) return;
  if (answer.html !== shown) replaceKeepingPlace(list, (shown = answer.html), "button");
  markCurrent();
  if (isAllSent()) delete list.dataset.stale;
  if (answer.pending) timer = setTimeout(refresh, PAUSE);
}

function markCurrent() {
  const rows = [...list.querySelectorAll(".row")];
  const own = rows.filter((row) => row.dataset.key === state.key);
  const current = own.find((row) => row.dataset.child === state.child) ?? own[0];
  for (const row of rows) {
    row.setAttribute("aria-current", String(row === current));
    row.tabIndex = row === (current ?? rows[0]) ? 0 : -1;
  }
}

function want(changes) {
  Object.assign(wanted, { lines: PAGE }, changes);
  refresh();
}

search.addEventListener("input", () => want({ query: search.value }));

list.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (button?.matches(".row")) {
    select(button.dataset.key, button.dataset.child);
    showPane(button.dataset.child ? "result" : "form");
  } else if (button?.matches("[data-more]")) want({ lines: wanted.lines + 2 * PAGE });
  else if (button) want({ state: wanted.state === button.dataset.state ? "" : button.dataset.state });
});

list.addEventListener("keydown", (event) => {
  const row = event.target.closest(".row");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
  if (next.matches(".row")) select(next.dataset.key, next.dataset.child);
});

on("stale", (action) => {
  if (action.do === "look" && action.key) return;
  latest += 1;
  listed = "";
  const isOneMember = action.do === "type" && action.key !== "job" && list.dataset.stale !== "all";
  list.dataset.stale = isOneMember ? "current" : "all";
});

on("answer", ({ answer }) => {
  markCurrent();
  // While a long check is awaited, the list follows its own clock.
  if (answer.pending && isIdle() && answer.version !== listed) {
    listed = answer.version;
    refresh();
  }
});
on("current", refresh);
