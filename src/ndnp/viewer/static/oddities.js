// The keys of the list of oddities. After a verdict the list comes anew, and the place is kept.

const oddities = [...document.querySelectorAll(".oddity")];
const chosen = () => oddities.indexOf(document.activeElement.closest(".oddity"));

function choose(place) {
  oddities[Math.max(Math.min(place, oddities.length - 1), 0)].focus();
}

document.addEventListener("submit", () => (sessionStorage.oddity = chosen()));
document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (event.ctrlKey || event.altKey || event.metaKey || target.closest("input, select")) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[key];
  const button = oddities[chosen()]?.querySelector(`[data-key="${CSS.escape(key.toLowerCase())}"]`);
  if (step) choose(chosen() + step);
  else if (!button) return;
  else if (!event.repeat) button.click();
  event.preventDefault();
});

choose(Number(sessionStorage.oddity ?? 0));
delete sessionStorage.oddity;
