// Pan and zoom over a pyramid of tiles, drawn on a canvas.
//
// Places on a page are fractions of its width and height, so that one Camera serves images of
// different resolutions side by side, and the OCR's boxes fit them all.

const KEPT_TILES = 48;
const MOST_MAGNIFIED = 4;
const MARGIN = 16;
const GLIDE_MS = 180;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** What is looked at: the point in the middle, and the zoom, where 1 shows the whole page. */
export class Camera extends EventTarget {
  view = { x: 0.5, y: 0.5, zoom: 1 };
  /** Where a glide will end, so that quick steps add up. */
  goal = this.view;
  #frame = 0;

  move(view, glide = false) {
    cancelAnimationFrame(this.#frame);
    const from = this.view;
    const began = performance.now();
    this.goal = view;
    const step = () => {
      const time = glide && !stillness.matches ? (performance.now() - began) / GLIDE_MS : 1;
      const share = 1 - (1 - Math.min(time, 1)) ** 3;
      const mix = (a, b) => a + (b - a) * share;
      // Mixing the width in view, not the zoom, keeps the point under the pointer still.
      const zoom = 1 / mix(1 / from.zoom, 1 / view.zoom);
      this.view = { x: mix(from.x, view.x), y: mix(from.y, view.y), zoom };
      this.dispatchEvent(new Event("move"));
      if (time < 1) this.#frame = requestAnimationFrame(step);
    };
    step();
  }
}

/** One image. It sends "draw" after each frame, and "point" and "pick" with a place on the page. */
export class Stage extends EventTarget {
  #tiles = new Map();
  #pointers = new Map();
  #dragged = 0;
  #pending = false;
  /** Quarter turns to the right. The canvas itself is turned, so that only the pointer need know. */
  #turns = 0;

  constructor(element, camera) {
    super();
    this.element = element;
    this.camera = camera;
    this.image = JSON.parse(element.dataset.image);
    this.canvas = element.querySelector("canvas");
    this.context = this.canvas.getContext("2d");
    camera.addEventListener("move", () => this.redraw());
    new ResizeObserver(() => this.#draw()).observe(this.canvas);
    this.#listen();
  }

  /** Screen pixels for each pixel of the image, at a zoom. */
  scale(zoom = this.camera.view.zoom) {
    const room = (side) => Math.max(side - 2 * MARGIN, 1);
    const { clientWidth, clientHeight } = this.canvas;
    const fit = Math.min(room(clientWidth) / this.image.width, room(clientHeight) / this.image.height);
    return fit * zoom;
  }

  /** The page's rectangle on the canvas. */
  frame(view = this.camera.view) {
    const width = this.image.width * this.scale(view.zoom);
    const height = this.image.height * this.scale(view.zoom);
    const left = this.canvas.clientWidth / 2 - view.x * width;
    const top = this.canvas.clientHeight / 2 - view.y * height;
    return { left, top, width, height };
  }

  /** Move the camera as near to a view as keeps the page in sight. */
  look({ x, y, zoom }, glide = true) {
    zoom = this.#allowed(zoom);
    const { width, height } = this.frame({ x, y, zoom });
    const within = (centre, page, room) => {
      const edge = Math.min((room / 2 - MARGIN) / page, 0.5);
      return clamp(centre, edge, 1 - edge);
    };
    x = within(x, width, this.canvas.clientWidth);
    y = within(y, height, this.canvas.clientHeight);
    this.camera.move({ x, y, zoom }, glide);
  }

  showWhole() {
    this.look({ x: 0.5, y: 0.5, zoom: 1 });
  }

  showMasthead() {
    const zoom = (this.canvas.clientWidth - 2 * MARGIN) / (this.image.width * this.scale(1));
    this.look({ x: 0.5, y: 0, zoom });
  }

  showFullSize() {
    this.look({ ...this.camera.goal, zoom: 1 / this.scale(1) });
  }

  /** Bring a box to the middle, large enough to read. */
  showBox([left, top, width, height]) {
    const readable = 18 / (Math.max(height, 0.002) * this.image.height * this.scale(1));
    const zoom = Math.max(this.camera.goal.zoom, readable);
    this.look({ x: left + width / 2, y: top + height / 2, zoom });
  }

  turn(quarters) {
    this.element.dataset.turns = this.#turns = (this.#turns + quarters + 4) % 4;
  }

  /** A way across the screen, as a way across the canvas. */
  #unturned(right, down) {
    for (let turn = 0; turn < this.#turns; turn++) [right, down] = [down, -right];
    return [right, down];
  }

  panBy(right, down, glide = true) {
    [right, down] = this.#unturned(right, down);
    const { x, y, zoom } = this.camera.goal;
    const { width, height } = this.frame(this.camera.goal);
    this.look({ x: x + right / width, y: y + down / height, zoom }, glide);
  }

  zoomBy(factor, about = this.camera.goal, glide = true) {
    const { x, y, zoom } = this.camera.goal;
    const shrink = zoom / this.#allowed(zoom * factor);
    const towards = (from, to) => to + (from - to) * shrink;
    this.look({ x: towards(x, about.x), y: towards(y, about.y), zoom: zoom / shrink }, glide);
  }

  redraw() {
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      this.#draw();
    });
  }

  #allowed(zoom) {
    return clamp(zoom, 1, Math.max(MOST_MAGNIFIED / this.scale(1), 1));
  }

  #draw() {
    const { canvas, context, image } = this;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    context.imageSmoothingQuality = "high";
    const wanted = Math.floor(-Math.log2(this.scale() * devicePixelRatio) + 0.2);
    const sharpest = clamp(wanted, 0, image.top);
    // Coarser tiles that are at hand fill in until the sharp ones arrive.
    const layers = [];
    for (let level = sharpest; level <= image.top; level++) {
      const tiles = this.#tilesInSight(level, level === sharpest || level === image.top);
      layers.unshift(tiles);
      if (tiles.every(({ tile }) => tile?.ready)) break;
    }
    for (const { tile, place } of layers.flat()) {
      if (tile?.ready) context.drawImage(tile.picture, ...place);
    }
    const waiting = layers.at(-1).some(({ tile }) => !tile.ready && !tile.failed);
    this.element.setAttribute("aria-busy", waiting);
    this.#forget(new Set(layers.flat().map(({ tile }) => tile)));
    context.scale(devicePixelRatio, devicePixelRatio);
    this.dispatchEvent(new Event("draw"));
  }

  /** The tiles of a level that are in sight, each with its place in whole device pixels. */
  #tilesInSight(level, fetchMissing) {
    const { left, top } = this.frame();
    const span = this.image.tile * 2 ** level;
    const strips = (origin, length, room) => {
      const at = (pixel) => Math.round((origin + pixel * this.scale()) * devicePixelRatio);
      return Array.from({ length: Math.ceil(length / span) }, (_, index) => {
        const start = at(index * span);
        return { index, start, size: at(Math.min((index + 1) * span, length)) - start };
      }).filter(({ start, size }) => start < room && start + size > 0);
    };
    return strips(top, this.image.height, this.canvas.height).flatMap((row) =>
      strips(left, this.image.width, this.canvas.width).map((column) => {
        const query = `level=${level}&column=${column.index}&row=${row.index}`;
        if (fetchMissing && !this.#tiles.has(query)) this.#fetch(query);
        const place = [column.start, row.start, column.size, row.size];
        return { tile: this.#tiles.get(query), place };
      }),
    );
  }

  async #fetch(query) {
    const tile = { request: new AbortController() };
    this.#tiles.set(query, tile);
    try {
      const response = await fetch(`${this.image.url}&${query}`, { signal: tile.request.signal });
      if (!response.ok) throw new Error(await response.text());
      tile.picture = await createImageBitmap(await response.blob());
      tile.ready = true;
    } catch (error) {
      if (tile.request.signal.aborted) return;
      tile.failed = true;
      const notice = this.element.querySelector(".tile-failure");
      const cause = error instanceof TypeError ? "The viewer has stopped." : error.message;
      notice.textContent = `Part of this image cannot be shown. ${cause}`;
      notice.hidden = false;
    }
    this.redraw();
  }

  /** Give up on tiles that left the view before they came, and drop the oldest of the rest. */
  #forget(inSight) {
    for (const [query, tile] of this.#tiles) {
      if (inSight.has(tile) || (tile.ready && this.#tiles.size <= KEPT_TILES)) continue;
      tile.request.abort();
      tile.picture?.close();
      this.#tiles.delete(query);
    }
  }

  #placeOf({ clientX, clientY }) {
    const box = this.canvas.getBoundingClientRect();
    const [right, down] = this.#unturned(clientX - box.x - box.width / 2, clientY - box.y - box.height / 2);
    const { left, top, width, height } = this.frame();
    const { clientWidth, clientHeight } = this.canvas;
    return { x: (clientWidth / 2 + right - left) / width, y: (clientHeight / 2 + down - top) / height };
  }

  #listen() {
    const on = (type, listener) => this.canvas.addEventListener(type, listener, { passive: false });
    const tell = (type, event) =>
      this.dispatchEvent(new CustomEvent(type, { detail: this.#placeOf(event) }));
    on("wheel", (event) => {
      event.preventDefault();
      // A wheel may count in lines; a pinch on a touchpad comes as small steps with Ctrl.
      const steps = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
      this.zoomBy(2 ** clamp(-steps / 250, -1, 1), this.#placeOf(event));
    });
    on("dblclick", (event) => this.zoomBy(event.shiftKey ? 0.4 : 2.5, this.#placeOf(event)));
    on("pointerdown", (event) => {
      if (event.button) return;
      this.canvas.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, event);
      this.#dragged = 0;
    });
    on("pointermove", (event) =>
      this.#pointers.has(event.pointerId) ? this.#drag(event) : tell("point", event),
    );
    on("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
    on("click", (event) => this.#dragged < 5 && tell("pick", event));
  }

  #drag(event) {
    const last = this.#pointers.get(event.pointerId);
    const other = [...this.#pointers.values()].find((pointer) => pointer !== last);
    const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    this.#pointers.set(event.pointerId, event);
    this.#dragged += distance(event, last);
    if (other) {
      const spread = distance(event, other) / distance(last, other) || 1;
      this.zoomBy(spread, this.#placeOf(other), false);
    } else {
      this.panBy(last.clientX - event.clientX, last.clientY - event.clientY, false);
    }
  }
}
