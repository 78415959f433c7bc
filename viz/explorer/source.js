// The user's files, with one place marked. A long file is shown a window of lines at a time.
/* global byId, counted, make, printable, scrollWithin */
/* exported Source */

const WINDOW_LINES = 100;

/**
 * Places count bytes of UTF-8, and strings do not.
 * @param {string} line @param {number} from @param {number} to
 * @returns {string[]} What comes before, between and after the two bytes.
 */
function splitAtBytes(line, from, to) {
  const bytes = new TextEncoder().encode(line);
  const parts = [bytes.subarray(0, from), bytes.subarray(from, to), bytes.subarray(to)];
  return parts.map((part) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(part));
}

class Source {
  /** @param {SourceFile[]} files */
  constructor(files) {
    this.element = byId("source");
    this.files = files.map(({ name, text }) => ({ name, lines: text.trimEnd().split("\n") }));
    /** The lines from `first` to `last` are on the page. They count from 1. */
    this.window = { file: -1, first: 0, last: 0 };
  }

  /** @param {Line} line @returns {?Place} All of it, if the page has its file. */
  placeOf({ file = "", line }) {
    const index = this.files.findIndex(({ name }) => printable(name) === printable(file));
    return this.files[index]?.lines[line - 1] ? [index, line, 0, line, Infinity] : null;
  }

  /** @param {?Place} place */
  show(place) {
    if (!place) {
      byId("source-name").textContent = "";
      this.element.replaceChildren();
      return;
    }
    const [file, line] = place;
    const { name, lines } = this.files[file];
    if (file !== this.window.file || line < this.window.first || line > this.window.last) {
      this.window = { file, first: line - WINDOW_LINES, last: line + WINDOW_LINES };
    }
    this.place = place;
    byId("source-name").replaceChildren(make("span", {}, `${name}:${line}`));
    this.element.style.setProperty("--digits", String(lines.length).length);
    this.render();
    scrollWithin(this.element, this.element.querySelector("mark"), this.element.clientHeight / 4);
  }

  /** @param {number} number @returns {HTMLElement} */
  lineElement(number) {
    const [file, firstLine, firstByte, lastLine, endByte] = this.place;
    let parts = [this.files[file].lines[number - 1]];
    if (number >= firstLine && number <= lastLine) {
      const from = number === firstLine ? firstByte : 0;
      parts = splitAtBytes(parts[0], from, number === lastLine ? endByte : Infinity);
      parts[1] = make("mark", {}, parts[1]);
    }
    return make("div", { class: "line", "data-line": number }, make("span", {}, ...parts));
  }

  /** @param {number} count @param {"earlier" | "later"} side @returns {HTMLElement[]} */
  moreButton(count, side) {
    const button = make("button", { type: "button" }, counted(count, `${side} line`));
    button.addEventListener("click", () => {
      const height = this.element.scrollHeight;
      this.window.first -= side === "earlier" ? WINDOW_LINES : 0;
      this.window.last += side === "later" ? WINDOW_LINES : 0;
      const top = this.element.scrollTop;
      this.render();
      this.element.scrollTop = top + (side === "earlier" ? this.element.scrollHeight - height : 0);
      this.element.focus({ preventScroll: true });
    });
    return count > 0 ? [button] : [];
  }

  render() {
    const total = this.files[this.window.file].lines.length;
    const first = Math.max(this.window.first, 1);
    const last = Math.min(this.window.last, total);
    this.element.replaceChildren(
      ...this.moreButton(first - 1, "earlier"),
      ...Array.from({ length: last - first + 1 }, (_, index) => this.lineElement(first + index)),
      ...this.moreButton(total - last, "later"),
    );
  }
}

