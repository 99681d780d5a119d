// The OCR's words over the image, tied to the text beside it.

const LOOKS = {
  word: { stroke: "rgb(0 102 204 / 80%)", fill: "rgb(0 102 204 / 7%)", line: 1 },
  match: { stroke: "rgb(190 110 0)", fill: "rgb(255 215 0 / 55%)", line: 1.5 },
  unsure: { stroke: "rgb(200 30 30)", fill: "rgb(255 60 60 / 40%)", line: 1 },
  doubtful: { stroke: "rgb(190 110 0 / 70%)", fill: "rgb(255 200 0 / 35%)", line: 1 },
  chosen: { stroke: "rgb(200 30 30)", fill: "rgb(200 30 30 / 8%)", line: 2.5 },
};
const [UNSURE, DOUBTFUL] = [0.5, 0.8];

export class Words {
  #words = [];
  #matches = [];
  #chosen = [];
  #place = -1;
  #boxes;
  #source;

  constructor(stages) {
    this.stages = stages;
    for (const stage of stages) {
      stage.addEventListener("draw", () => this.#draw(stage));
      stage.addEventListener("pick", ({ detail }) => this.#choose([this.#at(detail)]));
      stage.addEventListener("point", ({ detail }) => {
        const { text = "", confidence = null } = this.#words[this.#at(detail)] ?? {};
        stage.canvas.title = confidence === null ? text : `${text} (${Math.round(confidence * 100)}% sure)`;
      });
    }
    document.addEventListener("click", ({ target }) => {
      if (target.dataset.word) this.#show([Number(target.dataset.word)]);
    });
  }

  /** Follow the page's settings: where its words are to be had, and whether to outline them all. */
  async update({ words: source, boxes }) {
    this.#boxes = boxes;
    if (source !== this.#source) {
      this.#source = source;
      const response = source && (await fetch(source));
      const found = response?.ok ? await response.json() : { words: [], matches: [] };
      if (source !== this.#source) return;
      this.#words = found.words;
      this.#matches = found.matches;
      this.#place = -1;
      this.#chosen = [];
    }
    this.#choose(this.#chosen);
    const legend = document.getElementById("legend");
    const stated = new Set(this.#words.map((word) => word.confidence));
    legend.hidden = boxes !== "confidence";
    legend.textContent =
      stated.size > 1
        ? "The OCR was less than 50% sure of the red words, and less than 80% sure of the yellow."
        : "This page’s OCR does not say which words it was unsure of.";
  }

  /** Go to the next match, or with -1 to the one before. */
  step(by) {
    const count = this.#matches.length;
    if (count) this.goTo((Math.max(this.#place, by < 0 ? 0 : -1) + by + count) % count);
  }

  goTo(place) {
    if (!this.#matches[place]) return;
    this.#place = place;
    this.#show(this.#matches[place]);
    const counter = document.getElementById("match-place");
    if (counter) counter.textContent = `${place + 1} of `;
  }

  #show(numbers) {
    this.#choose(numbers);
    const box = this.#words[numbers[0]]?.box;
    if (box) this.stages[0]?.showBox(box);
  }

  #choose(numbers) {
    this.#chosen = numbers;
    document.querySelectorAll(".ocr .chosen").forEach((word) => word.classList.remove("chosen"));
    for (const number of numbers) {
      const word = document.querySelector(`[data-word="${number}"]`);
      word?.classList.add("chosen");
      word?.scrollIntoView({ block: "nearest" });
    }
    this.stages.forEach((stage) => stage.redraw());
  }

  #at({ x, y }) {
    return this.#words.findIndex(
      ({ box }) => box && x >= box[0] && y >= box[1] && x <= box[0] + box[2] && y <= box[1] + box[3],
    );
  }

  #draw(stage) {
    if (this.#boxes === "confidence") {
      const between = (low, high) =>
        [...this.#words.keys()].filter((number) => {
          const confidence = this.#words[number].confidence ?? 1;
          return confidence >= low && confidence < high;
        });
      this.#outline(stage, between(0, UNSURE), LOOKS.unsure);
      this.#outline(stage, between(UNSURE, DOUBTFUL), LOOKS.doubtful);
    } else if (this.#boxes) {
      this.#outline(stage, this.#words.keys(), LOOKS.word);
    }
    this.#outline(stage, this.#matches.flat(), LOOKS.match);
    this.#outline(stage, this.#chosen, LOOKS.chosen);
  }

  #outline(stage, numbers, { stroke, fill, line }) {
    const { context, canvas } = stage;
    const { clientWidth, clientHeight } = canvas;
    const page = stage.frame();
    // Like a highlighter pen, which leaves the ink black.
    Object.assign(context, { strokeStyle: stroke, fillStyle: fill, globalCompositeOperation: "multiply" });
    for (const number of numbers) {
      const box = this.#words[number]?.box;
      if (!box) continue;
      const [x, y] = [page.left + box[0] * page.width, page.top + box[1] * page.height];
      const [width, height] = [box[2] * page.width, box[3] * page.height];
      if (x > clientWidth || y > clientHeight || x + width < 0 || y + height < 0) continue;
      // Thinner around small print, which the outlines would else bury.
      context.lineWidth = line * Math.min(Math.max(height / 10, 0.4), 1);
      context.fillRect(x, y, width, height);
      context.strokeRect(x, y, width, height);
    }
  }
}
