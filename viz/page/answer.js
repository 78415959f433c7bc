// The page of any answer but the explorer's: a row and its node are chosen together.
/* global Graph, Rows, byId, rowAt, setAddress */

/** As proof_rows.c names the row of a step. */
const STEP_ANCHOR = /^p(\d+)$/;

const rows = new Rows(byId("words"), chooseRow);
const graph = byId("graph") && new Graph(chooseNode);

/** @param {HTMLElement} row */
function chooseRow(row) {
  rows.mark(row);
  if (row.id) {
    setAddress(row.id);
  }
  if (STEP_ANCHOR.test(row.id)) {
    graph?.select({ step: Number(row.id.match(STEP_ANCHOR)[1]) });
  } else if (row.id) {
    graph?.select({ row: row.id });
  }
}

/** @param {Subject} subject */
function chooseNode({ step, row }) {
  rows.open(byId(row ?? `p${step}`));
}

const closedAtFirst = [...document.querySelectorAll("details:not([open])")];
byId("open-all").hidden = closedAtFirst.length === 0;
byId("open-all").addEventListener("click", ({ target }) => {
  const open = target.textContent === "Open all";
  const parts = open ? document.querySelectorAll("details") : closedAtFirst;
  parts.forEach((details) => (details.open = open));
  target.textContent = open ? "Close again" : "Open all";
});
graph?.show(0);
addEventListener("hashchange", () => rows.open(rowAt(location.hash)));
rows.open(rowAt(location.hash));
