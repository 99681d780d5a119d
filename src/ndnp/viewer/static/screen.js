// A screenful of mastheads or thumbnails: choosing a card, flagging it, and passing the rest.
//
// The server gives the order of all items once, and then the cards of any screen. The next
// screen is loaded while this one is looked at, and verdicts are saved in the background.

import { Cards, layOut, send } from "./cards.js";

const byId = (id) => document.getElementById(id);
const grid = byId("cards");
const { view } = grid.dataset;
const cards = new Cards(view);
const things = view === "wall" ? "pages" : "issues";
const figure = (number) => number.toLocaleString("en");
const READING_MS = 1000;

let [items, unseen, total] = [[], new Set(), 0];
/** The place of the screen's first item, the chosen card on it, and the grid's shape. */
let [start, chosen, shape] = [0, 0, null];
/** Counts the screens shown, so that a slow answer for an earlier one is dropped. */
let showing = 0;
/** What can be undone, the latest last: the screen's place, the chosen card, and the way back. */
const done = [];

const isReady = () => grid.ariaBusy === "false" && !grid.hidden;
const current = () => (grid.hidden ? null : grid.children[chosen]);
const passable = () => [...grid.querySelectorAll('[data-state="unseen"]:not([data-blind], [data-held="yes"])')];

function complain(error) {
  byId("trouble").textContent = error.message;
  byId("trouble").hidden = false;
}

async function loadQueue() {
  const query = new URLSearchParams(location.search);
  query.set("view", view);
  const queue = await (await send("/review/queue", query)).json();
  [unseen, total] = [new Set(queue.unseen), queue.total];
  return queue;
}

function tally() {
  byId("tally").textContent = `${figure(total - unseen.size)} of ${figure(total)} ${total === 1 ? things.slice(0, -1) : things} reviewed`;
  const count = grid.hidden ? 0 : passable().length;
  byId("pass").lastElementChild.textContent =
    !isReady() && !grid.hidden ? "Loading…" : count ? `Pass ${count === 1 ? "this one" : `these ${count}`}` : "Next";
}

function choose(place) {
  current()?.removeAttribute("aria-current");
  chosen = Math.max(Math.min(place, grid.children.length - 1), 0);
  const card = current();
  if (!card) return;
  card.ariaCurrent = "true";
  if (!document.activeElement.closest("#choices, dialog")) card.focus();
  const reasons = card.dataset.reasons?.split(" ") ?? [];
  for (const button of document.querySelectorAll("[aria-pressed]")) {
    button.ariaPressed = reasons.includes(button.value);
  }
  history.replaceState(null, "", `#${encodeURIComponent(card.dataset.item)}`);
}

async function show(from, place = 0) {
  const mine = ++showing;
  start = Math.max(Math.min(from, items.length), 0);
  const isOver = start === items.length;
  grid.hidden = isOver;
  byId("finish").hidden = !isOver;
  grid.ariaBusy = "true";
  tally();
  if (isOver) return finish();
  shape = layOut(grid, view);
  const screen = await cards.load(items.slice(start, start + shape.count), shape);
  if (mine !== showing) return;
  grid.replaceChildren(...screen.elements);
  choose(place);
  await screen.pictured;
  if (mine !== showing) return;
  grid.ariaBusy = "false";
  tally();
  cards.prefetch(items.slice(start + shape.count, start + 2 * shape.count), shape);
}

async function finish() {
  await cards.saved();
  history.replaceState(null, "", location.pathname + location.search);
  byId("again").hidden = !unseen.size;
  byId("finished").textContent = unseen.size
    ? `That was the last screen. Still unseen: ${figure(unseen.size)}.`
    : total === 1
      ? `The ${things.slice(0, -1)} is reviewed.`
      : `All ${figure(total)} ${things} are reviewed.`;
  if (!total) byId("finished").textContent = `There are no ${things} here.`;
  else if (!items.length && ["flagged", "passed"].includes(grid.dataset.shown)) {
    byId("finished").textContent = `None of these ${things} is ${grid.dataset.shown}.`;
  }
  byId("finished").focus();
}

async function mark(order, text = "") {
  const card = current();
  if (!card || card.dataset.state === "unreadable") return;
  const [{ item, state, reasons, note }, from, place] = [{ ...card.dataset }, start, chosen];
  const count = ({ dataset }) => unseen[dataset.state === "unseen" ? "add" : "delete"](item);
  cards.update(card, await cards.mark(item, order, text));
  count(card);
  const back = { unseen: "unsee", passed: "pass", flagged: "flag" }[state];
  done.push([from, place, async () => count(await cards.mark(item, back, note, reasons.split(" ")))]);
  tally();
  choose(chosen);
}

function resize(by) {
  localStorage[`size-${view}`] = Math.min(Math.max(Number(localStorage[`size-${view}`] ?? 0) + by, -3), 4);
  return show(start, chosen);
}

const ORDERS = {
  async passAll() {
    if (!isReady()) return;
    const [from, passed] = [start, passable()];
    const names = passed.map((card) => card.dataset.item);
    const restore = (some) => some.forEach((name) => unseen.add(name));
    names.forEach((name) => unseen.delete(name));
    if (names.length) done.push([from, chosen, () => cards.takeBack(names).then(() => restore(names))]);
    const saving = cards.pass(passed).catch((error) => {
      restore(names);
      show(from).catch(() => {});
      throw new Error(`The last screen was not saved. ${error.message}`);
    });
    const [refused] = await Promise.all([saving, show(start + shape.count)]);
    if (!refused.length) return;
    restore(refused);
    await show(from);
    throw new Error("A file changed while this screen was shown. Look at what is still unseen.");
  },
  async undo() {
    if (!done.length) return;
    const [from, place, takeBack] = done.pop();
    await takeBack();
    cards.forgetAhead();
    await show(from, place);
  },
  skip: () => (grid.hidden ? null : show(start + shape.count)),
  back: (place = 0) => (start ? show(start - (shape?.count ?? 1), place) : null),
  larger: () => resize(1),
  smaller: () => resize(-1),
  async open() {
    const address = current()?.dataset.open;
    await cards.saved();
    if (address) location.assign(address);
  },
  note() {
    if (!current()) return;
    byId("noting").returnValue = "";
    byId("noting").querySelector("textarea").value = current().dataset.note ?? "";
    byId("noting").showModal();
  },
  enlarge() {
    const large = current()?.querySelector("[data-large]")?.dataset.large;
    if (!large) return;
    const width = Math.min(Math.round((view === "wall" ? innerHeight : innerWidth) * devicePixelRatio), 4000);
    byId("enlarged").querySelector("img").src = `${large}&width=${width}`;
    byId("enlarged").querySelector("p").textContent = current().querySelector(".what").textContent;
    byId("enlarged").showModal();
  },
};

function move(key) {
  const { columns, count } = shape;
  const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns, Home: -chosen };
  const place = key === "End" ? grid.children.length - 1 : chosen + steps[key];
  if (place < 0) return ORDERS.back(place + count);
  if (place >= count && start + count < items.length) return show(start + count, place - count);
  choose(place);
}

function attempt(action) {
  byId("trouble").hidden = true;
  (async () => action())().catch(complain);
}

document.addEventListener("click", ({ target }) => {
  const [button, card] = [target.closest("button"), target.closest(".cards li")];
  if (card) choose([...grid.children].indexOf(card));
  if (button?.dataset.order) attempt(() => ORDERS[button.dataset.order]());
  if (button?.name === "do") attempt(() => mark(button.value));
  // Or Space would press that button again.
  if (button && !button.closest("form, dialog") && !document.querySelector("dialog[open]")) choose(chosen);
  if (target.closest("#enlarged")) byId("enlarged").close();
});
grid.addEventListener("dblclick", () => attempt(ORDERS.open));
byId("noting").addEventListener("close", ({ target }) => {
  if (target.returnValue) attempt(() => mark("note", target.querySelector("textarea").value));
});

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  const chord = event.ctrlKey || event.altKey || event.metaKey;
  if (byId("noting").open) {
    if (key === "Enter" && chord) byId("noting").close("save");
    return;
  }
  if (byId("enlarged").open) {
    byId("enlarged").close();
    // Space and Enter only close it: the screen behind has been out of sight.
    if ([" ", "Enter", "z", "Z", "Escape"].includes(key)) return event.preventDefault();
  }
  const isNative = [" ", "Enter"].includes(key) && target.closest("a, button");
  const isUndo = (event.ctrlKey || event.metaKey) && key.toLowerCase() === "z";
  if (isUndo && !target.closest("input")) return event.repeat || attempt(ORDERS.undo);
  if (chord || isNative || target.closest("input, select")) return;
  if (/^(Arrow|Home$|End$)/.test(key)) {
    if (current()) attempt(() => move(key));
  } else {
    const name = { "=": "+", Backspace: "PageUp" }[key] ?? (key.length === 1 ? key.toLowerCase() : key);
    const control = document.querySelector(`[data-key="${CSS.escape(name)}"]`);
    if (!control) return;
    // A key that is held down must not pass screen after screen.
    if (!event.repeat) control.click();
  }
  event.preventDefault();
});

let settling;
addEventListener("resize", () => {
  clearTimeout(settling);
  settling = setTimeout(() => shape && attempt(() => show(start, chosen)), 200);
});

/** Once the OCR has been read, bring the doubtful issues to the front of those still to come. */
async function awaitReading() {
  for (;;) {
    const text = await (await send("/review/reading")).text();
    const notice = new DOMParser().parseFromString(text, "text/html").getElementById("reading");
    byId("status").textContent = notice.textContent || "The OCR is read. Doubtful issues come next.";
    if (!notice.dataset.again) break;
    await new Promise((resolve) => setTimeout(resolve, READING_MS));
  }
  await cards.saved();
  const [before, queue] = [unseen, await loadQueue()];
  // Screens may have been passed while the answer was on its way.
  for (const name of items) unseen[before.has(name) ? "add" : "delete"](name);
  const end = Math.min(start + (shape?.count ?? 0), items.length);
  const shown = new Set(items.slice(0, end));
  items = [...shown, ...queue.items.filter((name) => !shown.has(name))];
  if (grid.hidden) return;
  await cards.recaption([...grid.children]);
  cards.prefetch(items.slice(end, end + shape.count), shape);
}

attempt(async () => {
  const queue = await loadQueue();
  ({ items } = queue);
  shape = layOut(grid, view);
  const marked = items.indexOf(decodeURIComponent(location.hash.slice(1)));
  const place = marked >= 0 ? marked : Math.max(items.findIndex((name) => unseen.has(name)), 0);
  await show(place - (place % shape.count), place % shape.count);
  if (queue.reading) await awaitReading();
});
