// Finding a step by its atom or its sentence.
/* global byId, counted, make, onKeys */
/* exported Search */

const MOST_MATCHES = 12;

/** @param {string} text @returns {string} The same for `Edge(1, 2)` and `edge(1,2)`. */
function searchKey(text) {
  return text.toLowerCase().replaceAll(" ", "");
}

class Search {
  /**
   * @param {Proofs} proofs
   * @param {(steps: number[]) => void} onChoose It is given every step that proves the atom.
   */
  constructor(proofs, onChoose) {
    this.proofs = proofs;
    this.onChoose = onChoose;
    this.input = byId("search");
    this.matches = [];
    this.current = 0;
    this.input.addEventListener("input", () => this.find());
    this.input.addEventListener("focus", () => this.find());
    this.input.addEventListener("blur", () => this.setOpen(false));
    onKeys(this.input, {
      ArrowDown: () => this.highlight(this.current + 1),
      ArrowUp: () => this.highlight(this.current - 1),
      Enter: () => this.choose(this.current),
      Escape: () => byId("outline").focus(),
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "/" && event.target !== this.input) {
        event.preventDefault();
        this.input.focus();
        this.input.select();
      }
    });
  }

  /** @returns {{atom: string, key: string, steps: number[]}[]} One entry for each atom. */
  buildIndex() {
    const entries = new Map();
    this.proofs.steps.forEach((step, id) => {
      if (step) {
        const { atom, sentence } = step;
        const entry = entries.get(atom) ?? { atom, key: searchKey(atom), steps: [] };
        entry.key += sentence ? `\n${searchKey(sentence)}` : "";
        entry.steps.push(id);
        entries.set(atom, entry);
      }
    });
    return [...entries.values()];
  }

  /** @param {boolean} open */
  setOpen(open) {
    byId("found").hidden = !open;
    this.input.setAttribute("aria-expanded", open);
  }

  find() {
    const query = searchKey(this.input.value);
    this.index ??= this.buildIndex();
    // The atom itself, then those that start with it, then the rest.
    const ranks = [[], [], []];
    for (const entry of query ? this.index : []) {
      const at = entry.key.indexOf(query);
      if (at >= 0) {
        ranks[at > 0 ? 2 : Number(entry.atom.length !== query.length)].push(entry);
      }
    }
    const found = ranks.flat();
    this.matches = found.slice(0, MOST_MATCHES);
    byId("matches").replaceChildren(...this.matches.map((match, at) => this.option(match, at)));
    const shown = found.length > MOST_MATCHES ? `The first ${MOST_MATCHES} of ` : "";
    byId("match-count").textContent =
      found.length > 0 ? shown + counted(found.length, "atom") : "No such atom in these proofs";
    this.setOpen(query !== "");
    this.highlight(0);
  }

  /** @param {{atom: string}} match @param {number} index @returns {HTMLElement} */
  option(match, index) {
    const option = make("li", { id: `match-${index}`, role: "option" }, match.atom);
    // A click would come too late: the list closes when the box loses the focus.
    option.addEventListener("mousedown", (event) => {
      event.preventDefault();
      this.choose(index);
    });
    return option;
  }

  /** @param {number} index */
  highlight(index) {
    const options = [...byId("matches").children];
    this.current = options.length > 0 ? (index + options.length) % options.length : 0;
    options.forEach((option, at) => option.setAttribute("aria-selected", at === this.current));
    this.input.setAttribute("aria-activedescendant", options[this.current]?.id ?? "");
  }

  /** @param {number} index */
  choose(index) {
    if (index < this.matches.length) {
      this.onChoose(this.matches[index].steps);
      byId("outline").focus();
    }
  }
}

