// The page as a whole: one cause and one of its steps are chosen, and every pane follows.
/* global Graph, Outline, Proofs, Search, Source, byId, make, makeTerm, onKeys, printable */

/** @param {Cause} cause @returns {HTMLElement[]} */
function causeWords({ heading, term, remark, doubt }) {
  return [
    make("strong", {}, heading),
    term && makeTerm(term),
    remark && make("span", { class: "aside" }, remark),
    doubt && make("span", { class: "aside warning" }, doubt),
  ];
}

function setUpTheme() {
  const setDark = (dark) => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    byId("theme").textContent = dark ? "Light" : "Dark";
  };
  const system = matchMedia("(prefers-color-scheme: dark)");
  system.addEventListener("change", () => setDark(system.matches));
  byId("theme").addEventListener("click", () => {
    setDark(document.documentElement.dataset.theme !== "dark");
  });
  setDark(system.matches);
}

class Explorer {
  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.proofs = new Proofs(data);
    this.source = new Source(data.files);
    this.graph = new Graph((step) => this.goTo([step]));
    this.outline = new Outline(this.proofs, (step) => this.showStep(step));
    this.search = new Search(this.proofs, (steps) => this.goTo(steps));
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
    byId("atoms").selectedIndex = this.data.atoms.indexOf(atom);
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

  /** @param {number} id */
  showStep(id) {
    const { atom, rule, place } = this.proofs.steps[id];
    byId("instance").replaceChildren(make("code", {}, rule ?? `${atom}.`));
    this.graph.select(id);
    this.source.show(place);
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

setUpTheme();
const explorer = new Explorer(JSON.parse(byId("data").textContent));
if (explorer.proofs.causes.length > 0) {
  explorer.showCause(0);
}
