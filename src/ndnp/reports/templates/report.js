// The filter. Without it, the report is whole and can be read.
const search = document.getElementById("search");
// Opening a longer list than this would make typing slow.
const OPENED = 300;
const originals = new Map();

function filterSection(section, text) {
  const has = (value) => value.toLowerCase().includes(text);
  const whole = has(section.querySelector("h3 code").textContent);
  let rows = 0;
  let rest = 0;
  for (const row of section.querySelectorAll("tr")) {
    row.hidden = !whole && !has(row.textContent);
    rows += !row.hidden;
  }
  for (const list of section.querySelectorAll("pre")) {
    if (!originals.has(list)) originals.set(list, list.textContent.split("\n"));
    const [message, all] = [list.previousElementSibling, originals.get(list)];
    const kept = whole || has(message.textContent) ? all : all.filter(has);
    list.hidden = message.hidden = !kept.length;
    if (kept.length) list.textContent = kept.join("\n");
    rest += kept.length;
  }
  const more = section.querySelector("details");
  if (more) {
    more.hidden = !rest;
    more.open = text !== "" && rest <= OPENED;
    more.firstElementChild.textContent = `${rest.toLocaleString("en")} more`;
  }
  section.querySelectorAll("figure").forEach((figure) => (figure.hidden = !whole));
  section.hidden = !(rows + rest);
  return rows + rest;
}

let typing;
function filter({ target }) {
  clearTimeout(typing);
  typing = setTimeout(() => {
    const text = target.value.trim().toLowerCase();
    const counts = [...document.querySelectorAll("section")].map((one) => filterSection(one, text));
    const total = counts.reduce((sum, count) => sum + count).toLocaleString("en");
    search.lastElementChild.textContent = text && `Findings that match “${text}”: ${total}`;
  }, 150);
}

if (search) {
  search.hidden = false;
  search.addEventListener("input", filter);
}
