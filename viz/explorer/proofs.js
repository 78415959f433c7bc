// The explanation as data.c writes it, and the ways through its proofs.
/* exported Proofs, lineName */

/**
 * @typedef {[file: number, firstLine: number, firstByte: number, lastLine: number,
 *            endByte: number]} Place
 * @typedef {{atom: string, place: ?Place, kind?: string, rule?: string, sentence?: string,
 *            label?: string, name?: string, absent?: string[], conditions?: string[],
 *            muted?: string[], approximate?: boolean, premises?: number[]}} Step
 *          A `label` is written in the program, and a `name` is a generated one.
 * @typedef {{heading: string, term: ?string, remark: ?string, doubt: ?string,
 *            proof: number}} Cause
 * @typedef {{atom: string, value: ?string, partial: ?string, causes: Cause[]}} Atom
 * @typedef {{title: string, summary: string, because: ?string, place: ?Place,
 *            marks: {step: number, premise?: number}[]}} Finding
 * @typedef {{name: string, text: string}} SourceFile
 * @typedef {[depth: number, subject: string, remark: string, file: ?string,
 *            line: number]} ReasonRow
 * @typedef {{file: string, line: number}} Line
 * @typedef {{atoms: Atom[], steps: (?Step)[], absences: {atom: string, rows: ReasonRow[]}[],
 *            findings: Finding[], undecided: string[], model?: string[], files: SourceFile[]}} Data
 */

/** @param {string} file @param {number} line 0 for none. @returns {string} */
function lineName(file, line) {
  return file.replace(/.*\//, "") + (line > 0 ? `:${line}` : "");
}

class Proofs {
  /** @param {Data} data */
  constructor(data) {
    this.atoms = data.atoms;
    this.steps = data.steps;
    this.files = data.files;
    /** @type {Map<string, ReasonRow[]>} Why an atom that is assumed absent is false. */
    this.absences = new Map(data.absences.map(({ atom, rows }) => [atom, rows]));
    /** The causes of all the atoms, in the order of their pictures. */
    this.causes = data.atoms.flatMap((atom) => atom.causes.map((cause) => ({ ...cause, atom })));
    this.redundant = new Set(
      data.findings.flatMap(({ marks }) => marks.map(({ step, premise }) => `${step} ${premise}`)),
    );
  }

  /** @param {number} step @returns {number[]} */
  premises(step) {
    return this.steps[step].premises ?? [];
  }

  /** @param {number} step @param {number} premise @returns {boolean} */
  isRedundant(step, premise) {
    return this.redundant.has(`${step} ${premise}`);
  }

  /**
   * Each step under `goal`, with the step that uses it on a shortest way up.
   * @param {number} goal @param {Map<number, ?number>} users Steps in it already are not entered.
   * @returns {Map<number, ?number>}
   */
  usersUnder(goal, users = new Map()) {
    const queue = [goal];
    users.set(goal, null);
    for (const step of queue) {
      for (const premise of this.premises(step)) {
        if (!users.has(premise)) {
          users.set(premise, step);
          queue.push(premise);
        }
      }
    }
    return users;
  }

  /** @param {number} step @returns {number} The first cause whose proof holds it. */
  causeOf(step) {
    const seen = new Map();
    return this.causes.findIndex(({ proof }) => this.usersUnder(proof, seen).has(step));
  }

  /** @param {?Place} place @returns {string} */
  placeName(place) {
    return place ? lineName(this.files[place[0]].name, place[1]) : "";
  }
}

