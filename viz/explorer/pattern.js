// Patterns as on the command line: `edge(_,3)`, `edge(X,X)` and `edge/2`.
/* exported Pattern */

const TOKEN = /"(?:[^"\\]|\\.)*"|[\w']+|\S/g;
const VARIABLE = /^(?:_+$|_*[A-Z])/;
const SIGNATURE = /^\s*(-?\s*_*[a-z][\w']*)\s*\/\s*(\d{1,3})\s*$/;

/** @param {string[]} tokens @param {number} start @returns {number} Where that argument ends. */
function argumentEnd(tokens, start) {
  let end = start;
  for (let depth = 0; end < tokens.length && (depth > 0 || !",)".includes(tokens[end])); end++) {
    depth += Number(tokens[end] === "(") - Number(tokens[end] === ")");
  }
  return end;
}

class Pattern {
  /** @param {string} query @returns {?Pattern} Null unless it is a signature or has a variable. */
  static of(query) {
    const [, name, arity] = query.match(SIGNATURE) ?? [];
    const blanks = Number(arity) > 0 ? `(${Array(Number(arity)).fill("_")})` : "";
    const tokens = (name ? name + blanks : query).match(TOKEN) ?? [];
    const hasVariable = tokens.some((token) => VARIABLE.test(token));
    const isPattern = name || (hasVariable && tokens.includes("("));
    return isPattern && !VARIABLE.test(tokens[0]) ? new Pattern(tokens) : null;
  }

  /** @param {string[]} tokens They may stop early, as while the pattern is typed. */
  constructor(tokens) {
    this.tokens = tokens;
  }

  /** @param {string[]} tokens @param {number} start @returns {boolean} */
  matchesAt(tokens, start) {
    const values = new Map();
    let at = start;
    for (const token of this.tokens) {
      const isVariable = VARIABLE.test(token);
      const end = isVariable ? argumentEnd(tokens, at) : at + 1;
      const value = tokens.slice(at, end).join(" ");
      if (value === "" || value !== (isVariable ? (values.get(token) ?? value) : token)) {
        return false;
      }
      if (token !== "_") {
        values.set(token, value);
      }
      at = end;
    }
    return this.tokens.includes("(") || tokens[at] !== "(";
  }

  /** @param {string} atom @returns {boolean} */
  matches(atom) {
    return atom.startsWith(this.tokens[0]) && this.matchesAt(atom.match(TOKEN), 0);
  }

  /** @param {string} text @returns {boolean} */
  occursIn(text) {
    const tokens = text.match(TOKEN) ?? [];
    return tokens.some((token, at) => token === this.tokens[0] && this.matchesAt(tokens, at));
  }
}

