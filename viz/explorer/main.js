// The page as a whole: one cause and one of its steps are chosen, and every pane follows.
// The address names them, so they survive a reload.
/* global Graph, Outline, Proofs, Rows, Search, Source */
/* global byId, make, makeTerm, onKeys, printable, rowAt, setAddress */

/** @param {Cause} cause @returns {HTMLElement[]} */
function causeWords({ heading, term, remark, doubt }) {
  return [
    make("strong", {}, heading),
    term && makeTerm(term),
    remark && make("span", { class: "aside" }, remark),
    doubt && make("span", { class: "aside warning" }, doubt),
  ];
}

class Explorer {
  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.proofs = new Proofs(data);
    this.source = new Source(data.files);
    this.graph = new Graph((subject) => this.goToNode(subject));
    this.rows = new Rows(byId("rest"), (row) => this.goToRow(row));
    this.outline = new Outline(this.proofs, (step, line) => this.showStep(step, line));
    this.search = new Search(this.proofs, ({ steps, row }) => {
      if (row) {
        this.goToRow(row);
      } else {
        this.goTo(steps);
      }
      byId(row ? "rest" : "outline").focus({ preventScroll: true });
    });
    this.cause = 0;
    this.setUpCauses();
    this.setUpFindings();
    if (data.model) {
      byId("model-pane").hidden = false;
      byId("model").append(make("span", {}, data.model.join(" ")));
    }
  }

  setUpCauses() {
    const { causes } = this.proofs;
    const atoms = byId("atoms");
    for (const { atom } of this.data.atoms) {
      atoms.append(make("option", {}, atom));
    }
    atoms.hidden = this.data.atoms.length < 2;
    atoms.addEventListener("change", () => {
      this.showCause(causes.findIndex(({ atom }) => atom === this.data.atoms[atoms.selectedIndex]));
    });
    const turn = (by) => {
      if (causes[this.cause + by]?.atom === causes[this.cause].atom) {
        this.showCause(this.cause + by);
        byId(`cause-${this.cause}`).focus();
      }
    };
    onKeys(byId("causes"), { ArrowLeft: () => turn(-1), ArrowRight: () => turn(1) });
    this.graph.figures.forEach((figure, index) => {
      const atom = !atoms.hidden && make("code", {}, causes[index].atom.atom);
      figure.dataset.topic = this.data.atoms.indexOf(causes[index].atom) + 1;
      figure.prepend(make("figcaption", {}, atom, ...causeWords(causes[index])));
    });
  }

  setUpFindings() {
    const { findings, undecided } = this.data;
    for (const [index, { title, summary, because, place, marks }] of findings.entries()) {
      const link = make(
        "button",
        { type: "button" },
        `${index + 1}. `,
        make("strong", { class: "warning" }, title),
        summary,
        because && ", because ",
        because && makeTerm(because),
        " ",
        make("span", { class: "aside" }, this.proofs.placeName(place)),
      );
      link.addEventListener("click", () => {
        if (marks.length > 0) {
          this.goTo(marks.map(({ step }) => step));
        }
        this.source.show(place);
      });
      byId("findings").append(make("li", {}, link));
    }
    for (const sentence of undecided) {
      const lead = make("strong", { class: "warning" }, "Undecided");
      byId("findings").append(make("li", {}, make("p", {}, lead, `: ${sentence}`)));
    }
    byId("findings-pane").hidden = findings.length + undecided.length === 0;
  }

  /** @param {Atom} atom */
  showAtom(atom) {
    const position = this.data.atoms.indexOf(atom);
    byId("atoms").selectedIndex = position;
    for (const part of document.querySelectorAll("[data-topic]")) {
      part.hidden = ![0, position + 1].includes(Number(part.dataset.topic));
    }
    const parts = byId("rest").querySelectorAll(":scope > :not([hidden])");
    const isArgued = [...parts].some((part) => part.querySelector(".number"));
    byId("rest-pane").hidden = parts.length === 0;
    byId("rest-title").textContent = isArgued ? "Argument" : "Reasons";
    byId("value").replaceChildren(
      make("strong", {}, atom.atom),
      atom.value ? " = " : " holds ",
      atom.value
        ? makeTerm(atom.value)
        : make("span", { class: "aside" }, "(its value is too long for a line)"),
    );
    byId("notes").replaceChildren(make("p", { class: "warning" }, atom.partial));
    byId("causes").replaceChildren();
    this.proofs.causes.forEach((cause, index) => {
      if (cause.atom === atom) {
        const attributes = { id: `cause-${index}`, type: "button", role: "tab" };
        const tab = make("button", attributes, ...causeWords(cause));
        tab.title = printable(cause.term ?? "");
        tab.addEventListener("click", () => this.showCause(index));
        byId("causes").append(tab);
      }
    });
  }

  /** @param {number} index */
  showCause(index) {
    const { atom, proof } = this.proofs.causes[index];
    if (!byId(`cause-${index}`)) {
      this.showAtom(atom);
    }
    this.cause = index;
    for (const tab of byId("causes").children) {
      const chosen = tab.id === `cause-${index}`;
      tab.setAttribute("aria-selected", chosen);
      tab.tabIndex = chosen ? 0 : -1;
    }
    byId("cause").setAttribute("aria-labelledby", `cause-${index}`);
    this.graph.show(index);
    this.outline.show(this.proofs.causes[index]);
    this.goTo([proof]);
  }

  /** @param {number} id @param {Line} [line] Of a row under the step, in place of its own. */
  showStep(id, line) {
    const { atom, rule, place } = this.proofs.steps[id];
    byId("instance").replaceChildren(make("code", {}, rule ?? `${atom}.`));
    this.rows.mark(null);
    this.graph.select({ step: id });
    this.source.show(line ? this.source.placeOf(line) : place);
    setAddress(`cause=${this.cause}&step=${id}`);
  }

  /** An argument is drawn with the first cause of its atom. @param {HTMLElement} row */
  goToRow(row) {
    const atom = this.data.atoms[row.closest("[data-topic]").dataset.topic - 1];
    const first = this.proofs.causes.findIndex((cause) => cause.atom === atom);
    if (atom && row.id && first !== this.cause) {
      this.showCause(first);
    }
    this.rows.mark(row);
    if (row.id) {
      setAddress(row.id);
    }
    if (atom && row.id) {
      this.graph.select({ row: row.id });
    }
    const { file, line } = row.dataset;
    this.source.show(this.source.placeOf({ file, line: Number(line) }));
  }

  /** @param {Subject} subject */
  goToNode({ step, row }) {
    if (this.proofs.steps[step]) {
      this.goTo([step]);
    } else if (byId(row)) {
      this.goToRow(byId(row));
    }
  }

  /** An address from another page of this name may lead nowhere. @param {string} hash */
  goToAddress(hash) {
    const row = rowAt(hash);
    const [, cause, step] = (hash.match(/^#cause=(\d+)&step=(\d+)$/) ?? []).map(Number);
    if (row) {
      this.goToRow(row);
    } else if (this.proofs.causes[cause]) {
      this.showCause(cause);
      if (this.outline.holds(step)) {
        this.goTo([step]);
      }
    }
  }

  /** Goes to one of the steps: in the chosen cause, if that has any. @param {number[]} steps */
  goTo(steps) {
    const step = steps.find((candidate) => this.outline.holds(candidate)) ?? steps[0];
    if (!this.outline.holds(step)) {
      this.showCause(this.proofs.causeOf(step));
    }
    this.showStep(step);
    this.outline.reveal(step);
  }
}

const explorer = new Explorer(JSON.parse(byId("data").textContent));
if (explorer.proofs.causes.length > 0) {
  const { hash } = location;
  explorer.showCause(0);
  explorer.goToAddress(hash);
  addEventListener("hashchange", () => explorer.goToAddress(location.hash));
}
