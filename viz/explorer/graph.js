// The pictures, one for each cause, with pan and zoom. Moving one only changes its viewBox.
/* global byId, onKeys */
/* exported Graph */

const ZOOM_STEP = 1.25;
const PAN_STEP = 60;
const MARGIN = 16;
const DRAG_THRESHOLD = 4;
/** In pixels to a point. A picture opens no smaller than can be read, even if it is then cut. */
const SCALES = { least: 0.02, legible: 0.7, natural: 1.45, most: 8 };

/** @param {number} value @param {number} least @param {number} most @returns {number} */
function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

class Graph {
  /** @param {(step: number) => void} onChoose */
  constructor(onChoose) {
    this.element = byId("graph");
    this.figures = [...this.element.querySelectorAll("figure")];
    /** @type {Map<SVGSVGElement, string>} Each picture's own viewBox. */
    this.extents = new Map(
      [...this.element.querySelectorAll("figure > svg")].map((svg) => [
        svg,
        svg.getAttribute("viewBox"),
      ]),
    );
    /** @type {?SVGSVGElement} */
    this.svg = null;
    /** The point of the picture that is in the middle of the pane. */
    this.view = { x: 0, y: 0, scale: 1 };
    this.element.classList.add("live");
    this.listenToPointer(onChoose);
    this.listenToControls();
  }

  listenToControls() {
    const zoomIn = () => this.zoom(ZOOM_STEP);
    const zoomOut = () => this.zoom(1 / ZOOM_STEP);
    const fit = () => this.fit(SCALES.least);
    byId("zoom-in").addEventListener("click", zoomIn);
    byId("zoom-out").addEventListener("click", zoomOut);
    byId("zoom-fit").addEventListener("click", fit);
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

  /** @param {(step: number) => void} onChoose */
  listenToPointer(onChoose) {
    let press = null;
    this.element.addEventListener("pointerdown", (event) => {
      const node = event.target.closest("[data-step]");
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
        onChoose(Number(press.node.dataset.step));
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
      const middle = { x: left + width / 2, y: top + height / 2 };
      this.view = { ...middle, scale: clamp(scale, least, SCALES.natural) };
      this.draw();
    }
  }

  /** @param {number} cause */
  show(cause) {
    this.draw(true);
    this.figures.forEach((figure, index) => figure.classList.toggle("current", index === cause));
    this.svg = this.figures[cause]?.querySelector("svg") ?? null;
    this.fit(SCALES.legible);
  }

  /** @param {Element} node */
  bringIntoView(node) {
    const pane = this.element.getBoundingClientRect();
    const box = node.getBoundingClientRect();
    const right = clamp(0, box.right - pane.right + MARGIN, box.left - pane.left - MARGIN);
    const down = clamp(0, box.bottom - pane.bottom + MARGIN, box.top - pane.top - MARGIN);
    this.pan(right, down);
  }

  /** @param {number} step */
  select(step) {
    this.element.querySelector(".selected")?.classList.remove("selected");
    const node = this.svg?.querySelector(`[data-step="${step}"]:not(.fold)`);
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

