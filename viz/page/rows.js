// The rows of a document, of which one can be chosen, and the address that names the choice.
/* global byId, onKeys */
/* exported Rows, addressedRow, setAddress */

/** Browsers refuse to change the address as fast as a held key repeats. In milliseconds. */
const ADDRESS_DELAY = 100;
let addressTimer;

/** @param {string} fragment */
function setAddress(fragment) {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", `#${fragment}`), ADDRESS_DELAY);
}

/** @returns {?HTMLElement} */
function addressedRow() {
  const element = location.hash ? byId(location.hash.slice(1)) : null;
  return element?.matches(".row") ? element : null;
}

class Rows {
  /** @param {HTMLElement} element @param {(row: HTMLElement) => void} onChoose */
  constructor(element, onChoose) {
    this.element = element;
    this.onChoose = onChoose;
    /** @type {?HTMLElement} */
    this.current = null;
    element.addEventListener("click", ({ target }) => {
      const link = target.closest("a");
      const row = link ? byId(link.hash.slice(1)) : target.closest(".row[id], .row[data-line]");
      if (row) {
        onChoose(row);
      }
    });
    if (element.hasAttribute("tabindex")) {
      onKeys(element, { ArrowUp: () => this.move(-1), ArrowDown: () => this.move(1) });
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

