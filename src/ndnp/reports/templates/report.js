// The filter. Without it, the report is whole and can be read.
const search = document.getElementById("search");
// A longer list than this is opened only by hand: it would slow typing, or fill a printer.
const [OPENED, PRINTED] = [300, 30];
const originals = new Map();

/** Narrow a rule's further findings, which are paragraphs of a message and its places. */
function filterList(details, wanted, open) {
  const list = details.querySelector("pre");
  if (!originals.has(list)) originals.set(list, list.textContent.split("\n\n"));
  const paragraphs = [];
  let count = 0;
  for (const paragraph of originals.get(list)) {
    const [message, ...places] = paragraph.split("\n");
    const kept = wanted(message) ? places : places.filter(wanted);
    if (kept.length) paragraphs.push(`${message}\n${kept.join("\n")}`);
    count += kept.length;
  }
  list.textContent = paragraphs.join("\n\n");
  details.firstElementChild.textContent = `${count.toLocaleString("en")} more`;
  details.dataset.count = count;
  details.hidden = !count;
  details.open = open && count <= OPENED;
  return count;
}

function filterSection(section, text) {
  const has = (value) => value.toLowerCase().includes(text);
  const whole = has(section.querySelector("h3 code").textContent);
  const wanted = (value) => whole || has(value);
  const details = section.querySelector("details");
  let count = details ? filterList(details, wanted, text !== "") : 0;
  for (const row of section.querySelectorAll("tr")) {
    row.hidden = !wanted(row.textContent);
    count += !row.hidden;
  }
  section.querySelectorAll("figure").forEach((figure) => (figure.hidden = !whole));
  section.hidden = !count;
  return count;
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

addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("[data-count]")) {
    details.open ||= details.dataset.count <= PRINTED;
  }
});
