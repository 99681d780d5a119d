// What every page does: it keeps the token out of the address bar, and follows work in progress.

const POLL_MS = 400;
const pause = () => new Promise((resolve) => setTimeout(resolve, POLL_MS));

const address = new URL(location);
if (address.searchParams.has("token")) {
  address.searchParams.delete("token");
  history.replaceState(null, "", address);
}

/** Fetch an element anew for as long as it has `data-again`, and hand each version to `update`. */
async function follow(id, update) {
  let element = document.getElementById(id);
  while (element?.dataset.again) {
    await pause();
    if (document.hidden && id === "survey") continue;
    const response = await fetch(element.dataset.again).catch(() => null);
    if (!response?.ok) {
      document.getElementById(id).textContent = "The viewer has stopped. Start it again to go on.";
      return;
    }
    element = new DOMParser().parseFromString(await response.text(), "text/html").getElementById(id);
    update(document.getElementById(id), element);
  }
}

follow("reading", (old, fresh) => (fresh.dataset.again ? old.replaceWith(fresh) : location.reload()));
follow("survey", (old, fresh) => old.replaceWith(fresh));
follow("run", (old, fresh) => {
  if (fresh.dataset.again) {
    // The button stays as it is, so that it keeps the focus and does not miss a click.
    for (const part of ["b", "progress", "span"]) {
      old.querySelector(part).replaceWith(fresh.querySelector(part));
    }
  } else if (document.getElementById("overview")) {
    location.reload();
  } else {
    old.replaceWith(fresh);
  }
});

document.querySelector('[aria-current="location"]')?.scrollIntoView({ block: "center" });

// A viewer that has no console stops by itself once no window has called for a long time.
setInterval(() => fetch("/alive").catch(() => {}), 60_000);

document.addEventListener("submit", (event) => {
  const { confirm: question, confirmDuringRun, wait } = event.target.dataset;
  const asked = question ?? (document.querySelector("#run[data-again]") && confirmDuringRun);
  if (asked && !confirm(asked)) return event.preventDefault();
  const button = event.submitter;
  if (!wait || !button) return;
  const text = button.textContent;
  button.textContent = wait;
  addEventListener("pagehide", () => (button.textContent = text), { once: true });
});

// A button with `data-pick` fills the field of that id from the chooser of folders.
document.addEventListener("click", ({ target }) => {
  if (target.dataset.pick) import("./picker.js").then(({ pick }) => pick(target.dataset.pick));
});

if (document.querySelector(".oddity")) import("./oddities.js");
