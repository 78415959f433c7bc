// The proof as a tree that unfolds on demand. Rows exist only for what has been unfolded, a fan
// comes a page at a time, and far from the goal the tree starts at a nearer step; so the work
// depends on what is on the screen, and not on the size of the proof.
/* global byId, counted, lineName, make, onKeys, scrollWithin */
/* exported Outline */

const PAGE = 50;
const DEEPEST_LEVEL = 12;
const CONTEXT_LEVELS = 4;
const FIRST_ROWS = 40;

/**
 * A step at one place in the tree. It shows its branches `from` up to `to`.
 * @typedef {{step: number, parent: ?Twig, level: number, open: boolean, from: number, to: number,
 *            twigs: Map<number, Twig>, asides: Map<number, {open: boolean}>}} Twig
 * A row shows a twig, or else belongs to one: an assumption, a reason for that, or a way to see
 * `more`. One that can be unfolded has a `fold`.
 * @typedef {{key: string, twig: Twig, isStep?: boolean, level: number, words: Node[],
 *            place?: ?string, line?: Line, fold?: {open: boolean}, more?: () => void}} Row
 */

class Outline {
  /** @param {Proofs} proofs @param {(step: number, line?: Line) => void} onChoose */
  constructor(proofs, onChoose) {
    this.proofs = proofs;
    this.onChoose = onChoose;
    this.element = byId("outline");
    /** @type {Row[]} */
    this.rows = [];
    /** @type {{twig: ?Twig, key: string}} The row that the keyboard is on. */
    this.cursor = { twig: null, key: "" };
    this.element.addEventListener("click", (event) => this.click(event.target));
    onKeys(this.element, {
      ArrowUp: () => this.moveTo(this.position() - 1),
      ArrowDown: () => this.moveTo(this.position() + 1),
      Home: () => this.moveTo(0),
      End: () => this.moveTo(this.rows.length - 1),
      ArrowRight: () => this.descend(),
      ArrowLeft: () => this.ascend(),
      Enter: () => this.activate(),
      " ": () => this.activate(),
    });
  }

  /** @param {Cause} cause */
  show({ proof: goal, heading }) {
    this.goal = goal;
    this.users = this.proofs.usersUnder(goal);
    this.root = this.newTwig(goal, null);
    const seen = new Set();
    const queue = [this.root];
    for (const twig of queue) {
      if (queue.length < FIRST_ROWS && twig.level < DEEPEST_LEVEL / 2 && !seen.has(twig.step)) {
        seen.add(twig.step);
        twig.open = true;
        queue.push(...this.shownPremises(twig).map((step) => this.twigOf(twig, step)));
      }
    }
    byId("outline-note").textContent = `${heading} · ${counted(this.users.size, "step")}`;
  }

  /** @param {number} step @returns {boolean} */
  holds(step) {
    return this.users.has(step);
  }

  /** @param {number} step @param {?Twig} parent @returns {Twig} */
  newTwig(step, parent) {
    const level = parent ? parent.level + 1 : 0;
    const [twigs, asides] = [new Map(), new Map()];
    return { step, parent, level, open: false, from: 0, to: PAGE, twigs, asides };
  }

  /** @param {Twig} parent @param {number} step @returns {Twig} */
  twigOf(parent, step) {
    if (!parent.twigs.has(step)) {
      parent.twigs.set(step, this.newTwig(step, parent));
    }
    return parent.twigs.get(step);
  }

  /** @param {Twig} twig @returns {number[]} */
  shownPremises(twig) {
    return this.proofs.premises(twig.step).slice(twig.from, twig.to);
  }

  /**
   * @param {number} id
   * @returns {[string, string, ReasonRow[]?][]} The step's assumptions, their kinds and reasons.
   */
  asides(id) {
    const { absent = [], conditions = [], muted = [] } = this.proofs.steps[id];
    return [
      ...absent.map((atom) => [`not ${atom}`, "assumed absent", this.proofs.absences.get(atom)]),
      ...conditions.map((condition) => [condition, "condition"]),
      ...muted.map((atom) => [atom, "muted"]),
    ];
  }

  /** @param {Twig} twig @returns {number} Its premises and then its asides are its branches. */
  branchCount(twig) {
    return this.proofs.premises(twig.step).length + this.asides(twig.step).length;
  }

  /** @param {number} step @returns {number[]} The steps from the goal down to it. */
  pathTo(step) {
    const path = [];
    for (let next = step; next !== null; next = this.users.get(next)) {
      path.push(next);
    }
    return path.reverse();
  }

  /** Unfolds the way to a step, and puts the cursor on it. @param {number} step */
  reveal(step) {
    const path = this.pathTo(step);
    let start = path.length <= DEEPEST_LEVEL ? 0 : path.indexOf(this.root.step);
    if (start < 0 || path.length - start > DEEPEST_LEVEL) {
      start = path.length - 1 - CONTEXT_LEVELS;
    }
    if (path[start] !== this.root.step) {
      this.root = this.newTwig(path[start], null);
    }
    let twig = this.root;
    for (const next of path.slice(start + 1)) {
      const index = this.proofs.premises(twig.step).indexOf(next);
      if (index < twig.from || index >= twig.to) {
        twig.from = index - (index % PAGE);
        twig.to = twig.from + PAGE;
      }
      twig.open = true;
      twig = this.twigOf(twig, next);
    }
    twig.open ||= twig.level < DEEPEST_LEVEL;
    this.cursor = { twig, key: "step" };
    this.render();
  }

  /** @param {Twig} twig @returns {Node[]} */
  stepWords(twig) {
    const { atom, sentence, label, name, kind, approximate } = this.proofs.steps[twig.step];
    const redundant = twig.parent && this.proofs.isRedundant(twig.parent.step, twig.step);
    return [
      sentence && make("span", {}, sentence),
      make("code", { class: sentence ? "aside" : (kind ?? "") }, atom),
      label && make("span", { class: "label" }, label),
      name && make("span", { class: "aside" }, name),
      kind && make("span", { class: "aside" }, kind),
      approximate && make("span", { class: "warning" }, "approximate"),
      redundant && make("span", { class: "warning" }, "redundant"),
    ].filter(Boolean);
  }

  /** @param {Twig} twig @param {string} key @param {string} text @param {() => void} more */
  addMoreRow(twig, key, text, more) {
    const level = key === "above" ? 0 : twig.level + 1;
    this.rows.push({ key, twig, level, words: [make("span", {}, text)], more });
  }

  /** @param {Twig} twig @param {number} index @param {[string, string, ReasonRow[]?]} aside */
  addAsideRows(twig, index, [text, kind, reasons]) {
    const wordsOf = (subject, remark) => [
      make("code", {}, subject),
      make("span", { class: "aside" }, remark),
    ];
    if (reasons && !twig.asides.has(index)) {
      twig.asides.set(index, { open: false });
    }
    const [key, level, fold] = [`aside ${index}`, twig.level + 1, twig.asides.get(index)];
    this.rows.push({ key, twig, level, words: wordsOf(text, kind), fold });
    // A row that names no line is about the rule above it.
    const lines = [];
    for (const [number, reason] of fold?.open ? reasons.entries() : []) {
      const [depth, subject, remark, file, line] = reason;
      lines[depth] = line > 0 ? { file, line } : lines[depth - 1];
      this.rows.push({
        key: `${key} ${number}`,
        twig,
        level: level + 1 + depth,
        words: subject ? wordsOf(subject, remark) : wordsOf(remark, ""),
        place: file && lineName(file, line),
        line: lines[depth],
      });
    }
  }

  /** @param {Twig} twig */
  addRows(twig) {
    this.rows.push({
      key: "step",
      twig,
      isStep: true,
      level: twig.level,
      words: this.stepWords(twig),
      place: this.proofs.placeName(this.proofs.steps[twig.step].place),
      fold: this.branchCount(twig) > 0 ? twig : undefined,
    });
    if (!twig.open) {
      return;
    }
    if (twig.from > 0) {
      this.addMoreRow(twig, "earlier", `${twig.from.toLocaleString("en")} earlier…`, () => {
        twig.from -= PAGE;
      });
    }
    this.shownPremises(twig).forEach((step) => this.addRows(this.twigOf(twig, step)));
    const room = Math.max(0, twig.to - this.proofs.premises(twig.step).length);
    for (const [index, aside] of this.asides(twig.step).slice(0, room).entries()) {
      this.addAsideRows(twig, index, aside);
    }
    const rest = this.branchCount(twig) - twig.to;
    if (rest > 0) {
      this.addMoreRow(twig, "later", `${rest.toLocaleString("en")} more…`, () => {
        twig.to += PAGE;
      });
    }
  }

  /** @param {Row} row @param {number} index @returns {HTMLElement} */
  rowElement(row, index) {
    const item = make(
      "li",
      { id: `row-${index}`, role: "treeitem", "aria-level": row.level + 1 },
      make("span", { class: "twist", "aria-hidden": true }),
      make("span", { class: "words" }, ...row.words.flatMap((word) => [word, " "])),
      row.place && make("span", { class: "aside place" }, row.place),
    );
    item.style.setProperty("--level", row.level);
    item.classList.toggle("more", Boolean(row.more));
    if (row.fold) {
      item.setAttribute("aria-expanded", row.fold.open);
    }
    return item;
  }

  render() {
    this.rows = [];
    if (this.root.step !== this.goal) {
      const distance = counted(this.pathTo(this.root.step).length - 1, "level");
      const text = `${distance} above, up to ${this.proofs.steps[this.goal].atom}…`;
      this.addMoreRow(this.root, "above", text, () => this.climb());
    }
    this.addRows(this.root);
    this.element.replaceChildren(...this.rows.map((row, index) => this.rowElement(row, index)));
    this.markCursor();
  }

  /** @returns {number} The cursor's row, or that of its step if the row is gone. */
  position() {
    const { twig, key } = this.cursor;
    const exact = this.rows.findIndex((row) => row.twig === twig && row.key === key);
    return exact >= 0 ? exact : this.rows.findIndex((row) => row.twig === twig && row.isStep);
  }

  markCursor() {
    const item = this.element.children[this.position()];
    this.element.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    item.setAttribute("aria-selected", "true");
    this.element.setAttribute("aria-activedescendant", item.id);
    scrollWithin(this.element, item, item.offsetHeight);
  }

  /** @param {number} index */
  moveTo(index) {
    if (index >= 0 && index < this.rows.length) {
      this.cursor = this.rows[index];
      this.markCursor();
      this.onChoose(this.cursor.twig.step, this.cursor.line);
    }
  }

  /** Goes to the step that uses the one at the top. */
  climb() {
    const user = this.users.get(this.root.step);
    this.reveal(user);
    this.onChoose(user);
  }

  activate() {
    const row = this.rows[this.position()];
    if (row.more) {
      row.more();
    } else if (row.fold && row.isStep && row.level >= DEEPEST_LEVEL) {
      this.reveal(row.twig.step);
    } else if (row.fold) {
      row.fold.open = !row.fold.open;
    }
    this.render();
  }

  descend() {
    const row = this.rows[this.position()];
    if (row.fold?.open) {
      this.moveTo(this.position() + 1);
    } else {
      this.activate();
    }
  }

  ascend() {
    const row = this.rows[this.position()];
    const parent = row.isStep ? row.twig.parent : row.twig;
    if (row.fold?.open) {
      this.activate();
    } else if (parent && row.key !== "above") {
      this.moveTo(this.rows.findIndex(({ twig, isStep }) => twig === parent && isStep));
    } else if (this.root.step !== this.goal) {
      this.climb();
    }
  }

  /** A click chooses a row and unfolds it; only its arrow folds it. @param {Element} target */
  click(target) {
    const index = [...this.element.children].indexOf(target.closest("li"));
    if (index >= 0) {
      const row = this.rows[index];
      this.moveTo(index);
      if (row.more || !row.fold?.open || target.matches(".twist")) {
        this.activate();
      }
    }
  }
}

