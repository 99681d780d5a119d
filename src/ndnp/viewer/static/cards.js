// The cards of a screen: how many fit, fetching them with their pictures, and saving verdicts.

/** The width and height at which a card is comfortable, and the step between sizes. */
const SIZES = { mastheads: [600, 150], wall: [160, 215] };
const STEP = 1.3;
/** The width of a date's close-up. */
const CLOSE_UP = 240;
/** Pictures take only some of the browser's six connections, so that no verdict waits for one. */
const AT_ONCE = 4;

export function layOut(grid, view) {
  const scale = STEP ** Number(localStorage[`size-${view}`] ?? 0);
  const [width, height] = SIZES[view].map((side) => side * scale);
  const columns = Math.max(Math.floor(grid.clientWidth / width + 0.15), 1);
  // A laptop's low window still gets four rows, if they need only be a little cramped.
  const cramped = Math.min(Math.floor(grid.clientHeight / (0.75 * height)), 4);
  const rows = Math.max(Math.round(grid.clientHeight / height), view === "wall" || scale > 1 ? 1 : cramped, 1);
  grid.style.setProperty("--columns", columns);
  grid.style.setProperty("--rows", rows);
  // A page is about three quarters as wide as it is tall, and so narrower than its card.
  const across = Math.min(grid.clientWidth / columns, view === "wall" ? (0.75 * grid.clientHeight) / rows : Infinity);
  const pixels = Math.min(Math.ceil((across * devicePixelRatio) / 20) * 20, 4000);
  return { columns, count: Math.min(columns * rows, 400), pixels };
}

/** Ask the viewer, and raise its own words if it refuses. */
export async function send(path, fields = new URLSearchParams(), method = "GET") {
  fields.set("opening", document.body.dataset.opening);
  const request = method === "GET" ? fetch(`${path}?${fields}`) : fetch(path, { method, body: fields });
  const response = await request.catch(() => null);
  if (response?.ok) return response;
  const page = new DOMParser().parseFromString((await response?.text()) ?? "", "text/html");
  throw new Error(page.querySelector("main p")?.textContent ?? "The viewer has stopped. Start it again to go on.");
}

function loaded(image, address) {
  return new Promise((resolve) => {
    image.onload = image.onerror = ({ type }) => resolve(type === "load");
    image.src = address;
  });
}

export class Cards {
  #ahead = null;
  /** Verdicts go one after another, and cards are asked for only after them. */
  #sending = Promise.resolve();
  #unsaved = 0;

  constructor(view) {
    this.view = view;
    addEventListener("beforeunload", (event) => this.#unsaved && event.preventDefault());
  }

  /** The cards' elements, and a promise that each of their pictures has come or failed. */
  async load(names, shape) {
    const ahead = this.#ahead;
    this.#ahead = null;
    const ready = ahead?.key === JSON.stringify([names, shape]) && (await ahead.screen);
    return ready || this.#fetch(names, shape);
  }

  prefetch(names, shape) {
    const screen = names.length && this.#fetch(names, shape).catch(() => null);
    this.#ahead = { key: JSON.stringify([names, shape]), screen };
  }

  saved() {
    return this.#sending;
  }

  /** The names of those that were not passed, as a file has changed since they were shown. */
  async pass(cards) {
    const fields = this.#fields(cards.map((card) => card.dataset.item));
    for (const card of cards) fields.append("sight", card.dataset.sight);
    return (await (await this.#post("/review/pass", fields)).json()).refused;
  }

  takeBack(names) {
    return this.#post("/review/take-back", this.#fields(names));
  }

  /** Returns the card as it now is. */
  async mark(name, order, text = "", reasons = []) {
    const fields = this.#fields([name]);
    fields.set("do", order);
    fields.set("text", text);
    for (const reason of reasons) fields.append("reason", reason);
    return (await this.#elements(await this.#post("/review/mark", fields)))[0];
  }

  /** The picture stays, and so does the note of which files it was made from. */
  update(card, fresh) {
    Object.assign(card.dataset, fresh.dataset, { sight: card.dataset.sight });
    for (const part of [".tags", ".ocr"]) card.querySelector(part)?.replaceWith(fresh.querySelector(part));
    if (card.querySelector(".close-up:empty")) {
      card.querySelector(".close-up").replaceWith(fresh.querySelector(".close-up"));
      this.#closeUp(card);
    }
  }

  forgetAhead() {
    this.#ahead = null;
  }

  async recaption(cards) {
    await this.#sending;
    const fields = this.#fields(cards.map((card) => card.dataset.item));
    const fresh = await this.#elements(await send("/review/cards", fields));
    cards.forEach((card, place) => this.update(card, fresh[place]));
  }

  #fields(names) {
    return new URLSearchParams([["view", this.view], ...names.map((name) => ["item", name])]);
  }

  #post(path, fields) {
    fields.set("place", location.pathname + location.search);
    this.#unsaved++;
    const sent = this.#sending.then(() => send(path, fields, "POST")).finally(() => this.#unsaved--);
    this.#sending = sent.catch(() => {});
    return sent;
  }

  async #elements(response) {
    return [...document.createRange().createContextualFragment(await response.text()).children];
  }

  async #fetch(names, shape) {
    await this.#sending;
    const elements = await this.#elements(await send("/review/cards", this.#fields(names)));
    const waiting = [...elements];
    const work = async () => {
      while (waiting.length) {
        const card = waiting.shift();
        await this.#picture(card, shape);
        await this.#closeUp(card);
      }
    };
    return { elements, pictured: Promise.all(Array.from({ length: AT_ONCE }, work)) };
  }

  async #closeUp(card) {
    const image = card.querySelector("[data-close-up]");
    if (!image) return;
    const width = Math.min(Math.round(CLOSE_UP * devicePixelRatio), 4000);
    if (!(await loaded(image, `${image.dataset.closeUp}&width=${width}`))) image.remove();
  }

  /** A card whose picture cannot be shown is `blind`, and is not passed with its screen. */
  async #picture(card, { pixels }) {
    const image = card.querySelector(".picture img");
    if (!image || (await loaded(image, `${image.dataset.src}&width=${pixels}`))) return;
    card.dataset.blind = "";
    image.replaceWith("No image can be shown. Flag it, or pass it by itself.");
  }
}
