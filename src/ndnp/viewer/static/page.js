// The view of a page: its keys, its address, and panels that change without losing the place.
//
// The server writes every link. A link or form with `data-in-place` is fetched, and the parts of
// the answer with `data-swap` replace ours. A link with `data-keep-view` carries the zoom along.

import { Camera, Stage } from "./stage.js";
import { Words } from "./words.js";

const PAN_PIXELS = 120;
const camera = new Camera();
const stages = [...document.querySelectorAll("[data-image]")].map((one) => new Stage(one, camera));
const [stage] = stages;
const words = new Words(stages);
const byId = (id) => document.getElementById(id);

// The address ends in #x,y,zoom.

function viewHash() {
  const { x, y, zoom } = camera.goal;
  if (!stage) return location.hash;
  return zoom === 1 ? "" : `#${x.toFixed(4)},${y.toFixed(4)},${zoom.toFixed(3)}`;
}

function showHashedView() {
  const [x, y, zoom] = location.hash.slice(1).split(",").map(Number);
  if ([x, y, zoom].every(Number.isFinite)) stage?.look({ x, y, zoom }, false);
}

let settling;
camera.addEventListener("move", () => {
  clearTimeout(settling);
  const record = () => history.replaceState(null, "", location.pathname + location.search + viewHash());
  settling = setTimeout(record, 150);
});
stage?.addEventListener("draw", () => {
  byId("scale").textContent = `${Math.round(stage.scale() * 100)}%`;
});
addEventListener("hashchange", showHashedView);

// Panels

/** The note as it was typed, until it is saved: a look at another panel must not lose it. */
let draft = null;
let latestSwap;

async function swap(url, options = {}) {
  const request = (latestSwap = fetch(url, options).catch(() => null));
  const response = await request;
  const fresh = new DOMParser().parseFromString((await response?.text()) ?? "", "text/html");
  if (request !== latestSwap) return;
  if (!response?.ok) {
    const notice = Object.assign(document.createElement("p"), { className: "notice error" });
    notice.textContent = fresh.querySelector("main p")?.textContent ?? "The viewer has stopped.";
    notice.role = "alert";
    document.querySelector(".side:not([hidden]) .panel, .reader:has(~ .side[hidden])").prepend(notice);
    return;
  }
  if (options.method === "POST" && !options.body.has("do")) draft = null;
  const focused = document.activeElement.id;
  for (const part of document.querySelectorAll("[data-swap]")) {
    const { id, scrollTop } = part;
    part.replaceWith(fresh.getElementById(id));
    byId(id).scrollTop = scrollTop;
  }
  if (draft !== null && byId("note")) byId("note").value = draft;
  byId(focused)?.focus();
  history.replaceState(null, "", response.url + viewHash());
  await words.update(byId("side").dataset);
  return true;
}

/** Verdicts are sent one after another, so that quick keys each add to the one before. */
let sending = Promise.resolve();

async function submit(form, button) {
  const fields = new URLSearchParams(new FormData(form, button));
  if (form.method === "post") {
    sending = sending.then(() => swap(form.action, { method: "POST", body: fields }));
    if ((await sending) && button && "onward" in button.dataset) byId("next")?.click();
    return;
  }
  // Enter again, with the same words, goes on to the next match.
  const again = fields.get("q") === new URLSearchParams(location.search).get("q");
  if (!again) await swap(`?${fields}`);
  words.step(1);
}

document.addEventListener("submit", (event) => {
  if (!("inPlace" in event.target.dataset)) return;
  event.preventDefault();
  submit(event.target, event.submitter);
});
document.addEventListener("input", ({ target }) => {
  if (target.id === "note") draft = target.value;
});
addEventListener("beforeunload", (event) => draft && event.preventDefault());

// Clicks and keys. A key presses the control that has it as its `data-key`.

const CONTRASTS = { "": "Contrast", strong: "Stronger", faint: "Faint print", dark: "Dark film", negative: "Negative" };

/** The contrast lasts as pages turn, since a reel is faint or dark throughout. */
function showContrast(name) {
  sessionStorage.contrast = document.body.dataset.contrast = name;
  byId("contrast").textContent = CONTRASTS[name];
  byId("contrast").classList.toggle("primary", name !== "");
}

function nextContrast() {
  const names = Object.keys(CONTRASTS);
  showContrast(names[(names.indexOf(document.body.dataset.contrast) + 1) % names.length]);
}

const ZOOMS = {
  "+": () => stage.zoomBy(1.6),
  "-": () => stage.zoomBy(1 / 1.6),
  0: () => stage.showWhole(),
  1: () => stage.showFullSize(),
  m: () => stage.showMasthead(),
  ",": () => stages.forEach((one) => one.turn(-1)),
  ".": () => stages.forEach((one) => one.turn(1)),
  c: nextContrast,
};
const PANS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

document.addEventListener("click", async (event) => {
  const control = event.target.closest("a, button");
  if (!control) return;
  const { key, step, keepView, inPlace } = control.dataset;
  if (keepView !== undefined) control.hash = viewHash();
  if (step) words.step(Number(step));
  ZOOMS[key]?.();
  if (inPlace !== undefined && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    await swap(control.href);
    byId({ "/": "query", n: "note" }[key])?.focus();
  }
});

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  // AltGr, which some keyboards need for brackets, counts as Ctrl and Alt.
  const chord = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (target.matches("input, textarea")) {
    if (key === "Escape") stage?.canvas.focus();
    if (key === "Enter" && chord) target.form.requestSubmit();
    return;
  }
  // Space presses a button that was reached with Tab, and scrolls the text.
  if (chord || (key === " " && target.matches("summary, .ocr, button:focus-visible:not([data-key])"))) return;
  if (key === " " && event.repeat) return event.preventDefault();
  const vertical = PANS[key]?.[1] && !target.closest(".side, .strip");
  if (PANS[key] && (event.shiftKey || vertical)) {
    stage?.panBy(...PANS[key].map((way) => way * PAN_PIXELS));
  } else {
    const name = key === "=" ? "+" : key.length === 1 ? key.toLowerCase() : key;
    const control = document.querySelector(`[data-key="${CSS.escape(name)}"]`);
    if (!control) return;
    control.click();
  }
  event.preventDefault();
});

// Arrival

showHashedView();
if (byId("contrast")) showContrast(sessionStorage.contrast ?? "");
document.querySelector(".strip [aria-current]")?.scrollIntoView({ block: "nearest" });
if (byId("side")) {
  const [placed, match] = [location.hash, new URLSearchParams(location.search).get("match")];
  await words.update(byId("side").dataset);
  if (match && !placed) words.goTo(match - 1);
  // Asking for the next page now has the server decode it while this one is read.
  if (byId("next")) setTimeout(() => fetch(byId("next").href, { method: "HEAD" }).catch(() => {}), 600);
}
