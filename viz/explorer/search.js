// Finding a step of a proof or of an argument, by its words or by a pattern.
/* global Pattern, byId, counted, make, onKeys, scrollWithin */
/* exported Search */

const FIRST_MATCHES = 12;
const MORE_MATCHES = 2000;

/**
 * An atom with every step that proves it, or else a row of an argument, which also has a `rest`.
 * @typedef {{name: string, key: string, steps?: number[], row?: HTMLElement, aside?: string,
 *            rest?: string}} Match
 */

/** @param {string} text @returns {string} The same for `Edge(1, 2)` and `edge(1,2)`. */
function searchKey(text) {
  return text.toLowerCase().replaceAll(" ", "");
}

class Search {
  /**
   * @param {Proofs} proofs
   * @param {(match: Match) => void} onChoose
   */
  constructor(proofs, onChoose) {
    this.proofs = proofs;
    this.onChoose = onChoose;
    this.input = byId("search");
    /** @type {Match[]} */
    this.matches = [];
    this.current = 0;
    this.input.addEventListener("input", () => this.find());
    this.input.addEventListener("focus", () => this.find());
    this.input.addEventListener("blur", () => this.setOpen(false));
    onKeys(this.input, {
      ArrowDown: () => this.descend(),
      ArrowUp: () => this.highlight(this.current - 1),
      Enter: () => this.choose(this.current),
      Escape: () => byId("outline").focus(),
    });
    // A click would come too late: the list closes when the box loses the focus.
    byId("found").addEventListener("mousedown", (event) => {
      event.preventDefault();
      const option = event.target.closest("li");
      if (option) {
        this.choose([...byId("matches").children].indexOf(option));
      } else if (event.target === byId("match-more")) {
        this.list(MORE_MATCHES);
      }
    });
    document.addEventListener("keydown", (event) => {
      if (event.key === "/" && event.target !== this.input) {
        event.preventDefault();
        this.input.focus();
        this.input.select();
      }
    });
  }

  /** @returns {Match[]} */
  buildIndex() {
    const entries = new Map();
    this.proofs.steps.forEach((step, id) => {
      if (step) {
        const { atom, sentence } = step;
        const entry = entries.get(atom) ?? { name: atom, key: searchKey(atom), steps: [] };
        entry.key += sentence ? `\n${searchKey(sentence)}` : "";
        entry.steps.push(id);
        entries.set(atom, entry);
      }
    });
    const rows = [...byId("rest").querySelectorAll(".row:has(.number)")].map((row) => {
      const [, number, name] = row.querySelector(".subject").textContent.match(/^(\d+)\. (.*)/s);
      const { atoms } = this.proofs;
      const topic = atoms.length > 1 && atoms[row.closest("[data-topic]").dataset.topic - 1];
      const aside = `step ${number}${topic ? ` for ${topic.atom}` : ""}`;
      const rest = row.querySelector(".remark")?.textContent;
      return { name, key: searchKey(name), row, aside, rest };
    });
    return [...entries.values(), ...rows];
  }

  /** @param {boolean} open */
  setOpen(open) {
    byId("found").hidden = !open;
    this.input.setAttribute("aria-expanded", open);
  }

  /** @returns {Match[]} The atom, then those that start with it, hold it, or use it. */
  ranked() {
    const query = searchKey(this.input.value);
    const pattern = Pattern.of(this.input.value);
    const ranks = [[], [], [], []];
    this.index ??= this.buildIndex();
    for (const entry of query ? this.index : []) {
      const { name, key, row, rest = "" } = entry;
      const at = key.indexOf(query);
      if (pattern ? (row ? pattern.occursIn(name) : pattern.matches(name)) : at >= 0) {
        ranks[pattern ? 0 : at > 0 ? 2 : Number(name.length !== query.length)].push(entry);
      } else if (row && (pattern ? pattern.occursIn(rest) : searchKey(rest).includes(query))) {
        ranks[3].push(entry);
      }
    }
    return ranks.flat();
  }

  find() {
    this.matches = this.ranked();
    byId("matches").replaceChildren();
    this.list(FIRST_MATCHES);
    this.setOpen(this.input.value.trim() !== "");
    this.highlight(0);
  }

  /** @param {number} count How many more matches to list. */
  list(count) {
    const list = byId("matches");
    const first = list.children.length;
    for (const [at, { name, aside }] of this.matches.slice(first, first + count).entries()) {
      const attributes = { id: `match-${first + at}`, role: "option" };
      list.append(make("li", attributes, name, aside && make("span", { class: "aside" }, aside)));
    }
    const [shown, total] = [list.children.length, this.matches.length];
    const part = shown < total ? `The first ${shown.toLocaleString("en")} of ` : "";
    byId("match-count").textContent =
      total > 0 ? part + counted(total, "result") : "No such atom in this answer";
    byId("match-more").hidden = shown === total;
    byId("match-more").textContent = total - shown > MORE_MATCHES ? "List more" : "List all";
  }

  /** Past the last of those listed come the others. */
  descend() {
    if (this.current + 1 === byId("matches").children.length) {
      this.list(MORE_MATCHES);
    }
    this.highlight(this.current + 1);
  }

  /** @param {number} index */
  highlight(index) {
    const options = byId("matches").children;
    options[this.current]?.removeAttribute("aria-selected");
    this.current = options.length > 0 ? (index + options.length) % options.length : 0;
    const option = options[this.current];
    this.input.setAttribute("aria-activedescendant", option?.id ?? "");
    if (option) {
      option.setAttribute("aria-selected", "true");
      scrollWithin(byId("matches"), option, 0);
    }
  }

  /** @param {number} index */
  choose(index) {
    if (index < this.matches.length) {
      this.onChoose(this.matches[index]);
    }
  }
}

