// The figures of a page, one at a time, with pan and zoom. Moving one only changes its viewBox.
/* global byId, make, onKeys */
/* exported Graph */

const ZOOM_STEP = 1.25;
const PAN_STEP = 60;
const MARGIN = 16;
const DRAG_THRESHOLD = 4;
/** In pixels to a point. A picture opens no smaller than can be read, even if it is then cut. */
const SCALES = { least: 0.02, legible: 0.7, comfortable: 1, natural: 1.45, most: 8 };

/** @param {number} value @param {number} least @param {number} most @returns {number} */
function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

/**
 * What a node stands for: a step of a proof, a row of an argument, or both.
 * @typedef {{step?: number, row?: string}} Subject
 */

/** @param {SVGElement} node @returns {Subject} */
function subjectOf({ dataset: { step, rows } }) {
  return { step: step === undefined ? undefined : Number(step), row: rows?.split(" ")[0] };
}

/** @param {?Element} picture @param {Subject} subject @returns {?SVGElement} */
function nodeOf(picture, { step, row }) {
  const selector = row ? `[data-rows~="${row}"]` : `[data-step="${step}"]`;
  return picture?.querySelector(`${selector}:not(.fold)`) ?? null;
}

class Graph {
  /** @param {(subject: Subject) => void} onChoose */
  constructor(onChoose) {
    this.onChoose = onChoose;
    this.element = byId("graph");
    this.figures = [...this.element.querySelectorAll("figure")];
    /** @type {Map<SVGSVGElement, string>} Each picture's own viewBox. */
    this.extents = new Map(
      [...this.element.querySelectorAll("svg")].map((svg) => [
        svg,
        svg.getAttribute("viewBox"),
      ]),
    );
    /** @type {?HTMLElement} */
    this.figure = null;
    /** @type {?SVGSVGElement} The figure as it was fitted to a page, or with its folds open. */
    this.svg = null;
    /** The point of the picture that is in the middle of the pane. */
    this.view = { x: 0, y: 0, scale: 1 };
    this.element.classList.add("live");
    this.listenToPointer();
    this.listenToControls();
  }

  listenToControls() {
    const zoomIn = () => this.zoom(ZOOM_STEP);
    const zoomOut = () => this.zoom(1 / ZOOM_STEP);
    const fit = () => this.fit(SCALES.least);
    byId("zoom-in").addEventListener("click", zoomIn);
    byId("zoom-out").addEventListener("click", zoomOut);
    byId("zoom-fit").addEventListener("click", fit);
    byId("unfold").addEventListener("click", () => this.setOpen(!this.isOpen()));
    byId("save").addEventListener("click", () => this.save());
    onKeys(this.element, {
      "+": zoomIn,
      "=": zoomIn,
      "-": zoomOut,
      0: fit,
      ArrowLeft: () => this.pan(-PAN_STEP, 0),
      ArrowRight: () => this.pan(PAN_STEP, 0),
      ArrowUp: () => this.pan(0, -PAN_STEP),
      ArrowDown: () => this.pan(0, PAN_STEP),
    });
    new ResizeObserver(() => this.draw()).observe(this.element);
    const print = matchMedia("print");
    print.addEventListener("change", () => this.draw(print.matches));
    addEventListener("beforeprint", () => this.draw(true));
    addEventListener("afterprint", () => this.draw());
  }

  listenToPointer() {
    let press = null;
    this.element.addEventListener("pointerdown", (event) => {
      const node = event.target.closest(".node");
      press = event.button === 0 ? { x: event.clientX, y: event.clientY, node } : null;
      this.element.setPointerCapture(event.pointerId);
    });
    this.element.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
      if (press && (!press.node || Math.hypot(x - press.x, y - press.y) > DRAG_THRESHOLD)) {
        this.pan(press.x - x, press.y - y);
        press = { x, y, node: null };
      }
    });
    this.element.addEventListener("pointerup", () => {
      if (press?.node) {
        this.click(press.node);
      }
    });
    this.element.addEventListener("lostpointercapture", () => (press = null));
    this.element.addEventListener("wheel", (event) => {
      event.preventDefault();
      const factor = ZOOM_STEP ** clamp(-event.deltaY / 100, -1, 1);
      this.zoom(factor, this.fromMiddle(event.clientX, event.clientY));
    });
  }

  /** @param {number} x @param {number} y @returns {{x: number, y: number}} In pixels. */
  fromMiddle(x, y) {
    const pane = this.element.getBoundingClientRect();
    return { x: x - pane.left - pane.width / 2, y: y - pane.top - pane.height / 2 };
  }

  /** @param {boolean} whole On paper a picture is shown whole. */
  draw(whole = matchMedia("print").matches) {
    const { x, y, scale } = this.view;
    const width = this.element.clientWidth / scale;
    const height = this.element.clientHeight / scale;
    const part = `${x - width / 2} ${y - height / 2} ${width} ${height}`;
    this.svg?.setAttribute("viewBox", whole ? this.extents.get(this.svg) : part);
  }

  /** @param {number} right @param {number} down In pixels. */
  pan(right, down) {
    this.view.x += right / this.view.scale;
    this.view.y += down / this.view.scale;
    this.draw();
  }

  /** @param {number} factor @param {{x: number, y: number}} fixed The pixel that stays in place. */
  zoom(factor, fixed = { x: 0, y: 0 }) {
    const before = this.view.scale;
    this.view.scale = clamp(before * factor, SCALES.least, SCALES.most);
    const growth = this.view.scale / before - 1;
    this.pan(fixed.x * growth, fixed.y * growth);
  }

  /** @param {number} least The smallest scale to accept. */
  fit(least) {
    if (this.svg) {
      const [left, top, width, height] = this.extents.get(this.svg).split(" ").map(Number);
      const scale = Math.min(
        (this.element.clientWidth - MARGIN) / width,
        (this.element.clientHeight - MARGIN) / height,
      );
      const shown = clamp(scale, least, SCALES.natural);
      const x = left + Math.min(width, this.element.clientWidth / shown) / 2;
      this.view = { x, y: top + height / 2, scale: shown };
      this.draw();
    }
  }

  /** @returns {?SVGSVGElement} */
  opened() {
    return this.figure?.querySelector(".opened > svg") ?? null;
  }

  /** @returns {boolean} */
  isOpen() {
    return this.svg !== null && this.svg === this.opened();
  }

  /** @param {boolean} open Whether to show the picture whose folds are open. */
  setOpen(open) {
    this.draw(true);
    this.svg?.parentElement.classList.remove("shown");
    this.svg = open ? this.opened() : (this.figure?.querySelector(".fitted > svg") ?? null);
    this.svg?.parentElement.classList.add("shown");
    byId("unfold").hidden = !this.opened();
    byId("unfold").textContent = open ? "Fold" : "Unfold";
    byId("save").disabled = !this.svg;
    byId("graph-note").textContent = "";
    this.fit(open ? SCALES.comfortable : SCALES.legible);
  }

  /** @param {number} index */
  show(index) {
    this.figure?.classList.remove("current");
    this.figure = this.figures[index] ?? null;
    this.figure?.classList.add("current");
    this.setOpen(false);
  }

  /** @param {SVGElement} node */
  click(node) {
    const subject = subjectOf(node);
    if (node.matches(".fold") && this.opened() && !this.isOpen()) {
      this.setOpen(true);
    }
    this.onChoose(subject);
  }

  /** The whole picture, however it has been moved. */
  save() {
    const copy = this.svg.cloneNode(true);
    copy.setAttribute("viewBox", this.extents.get(this.svg));
    copy.querySelector(".selected")?.classList.remove("selected");
    const text = new XMLSerializer().serializeToString(copy);
    const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    const words = document.title.match(/[\p{L}\p{N}_]+/gu).slice(0, 8);
    make("a", { href, download: `${words.join("-")}.svg` }).click();
  }

  /** A node that is out of sight comes to the middle. @param {Element} node */
  bringIntoView(node) {
    const pane = this.element.getBoundingClientRect();
    const box = node.getBoundingClientRect();
    const { x, y } = this.fromMiddle(box.left + box.width / 2, box.top + box.height / 2);
    this.pan(
      box.left < pane.left || box.right > pane.right ? x : 0,
      box.top < pane.top || box.bottom > pane.bottom ? y : 0,
    );
  }

  /** Opens the folds, if that shows the node. @param {Subject} subject */
  select(subject) {
    this.element.querySelector(".selected")?.classList.remove("selected");
    if (!nodeOf(this.svg, subject) && nodeOf(this.opened(), subject)) {
      this.setOpen(true);
    }
    const node = nodeOf(this.svg, subject);
    if (node) {
      node.classList.add("selected");
      this.bringIntoView(node);
    }
    const absence = this.svg
      ? "The chosen step is folded in this picture."
      : `Only the first ${this.figures.length} causes are drawn.`;
    byId("graph-note").textContent = node ? "" : absence;
  }
}

