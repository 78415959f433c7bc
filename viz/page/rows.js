// The rows of a document, of which one can be chosen, and the address that names the choice.
/* global byId, onKeys */
/* exported Rows, rowAt, setAddress */

/** In milliseconds. */
const ADDRESS_RETRY = 500;
let addressTimer;

/** Browsers refuse to change it as fast as a held key repeats. @param {string} fragment */
function setAddress(fragment) {
  clearTimeout(addressTimer);
  try {
    history.replaceState(null, "", `#${fragment}`);
  } catch {
    // Some throw, and others do nothing.
  }
  if (location.hash !== `#${fragment}`) {
    addressTimer = setTimeout(setAddress, ADDRESS_RETRY, fragment);
  }
}

/** @param {string} hash @returns {?HTMLElement} */
function rowAt(hash) {
  const element = hash ? byId(hash.slice(1)) : null;
  return element?.matches(".row") ? element : null;
}

class Rows {
  /** @param {HTMLElement} element @param {(row: HTMLElement) => void} onChoose */
  constructor(element, onChoose) {
    this.element = element;
    this.onChoose = onChoose;
    /** @type {?HTMLElement} */
    this.current = null;
    element.addEventListener("click", (event) => {
      const link = event.target.closest("a");
      const row = event.target.closest(".row[id], .row[data-line]");
      if (link) {
        event.preventDefault();
        history.pushState(null, "", link.hash);
        this.open(rowAt(link.hash));
      } else if (row) {
        onChoose(row);
      }
    });
    if (element.hasAttribute("tabindex")) {
      onKeys(element, { ArrowUp: () => this.move(-1), ArrowDown: () => this.move(1) });
    }
  }

  /** Chooses it, and shows what is under it. @param {?HTMLElement} row */
  open(row) {
    if (row?.matches("summary")) {
      row.parentElement.open = true;
    }
    if (row) {
      this.onChoose(row);
    }
  }

  /** @param {number} by */
  move(by) {
    const all = this.element.querySelectorAll(".row[id], .row[data-line]");
    const rows = [...all].filter((row) => !row.closest("[hidden]"));
    const row = rows[rows.indexOf(this.current) + by];
    if (row) {
      this.onChoose(row);
    }
  }

  /** Opens whatever hides it. @param {?HTMLElement} row */
  mark(row) {
    this.current?.classList.remove("current");
    this.current = row;
    if (row) {
      const branch = row.matches("summary") ? row.parentElement : row;
      for (let outer = branch; (outer = outer.parentElement.closest("details")); ) {
        outer.open = true;
      }
      row.classList.add("current");
      row.scrollIntoView({ block: "nearest" });
    }
  }
}

