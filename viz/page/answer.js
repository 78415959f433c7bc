// The page of any answer but the explorer's: a row and its node are chosen together.
/* global Graph, Rows, addressedRow, byId, setAddress */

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
  } else if (row.querySelector(".number")) {
    graph?.select({ row: row.id });
  }
}

/** @param {Subject} subject */
function chooseNode(subject) {
  const row = byId(subject.row ?? `p${subject.step}`);
  if (row) {
    chooseRow(row);
  } else if (subject.step !== undefined) {
    graph.select(subject);
  }
}

/** A link is followed to see what is under its row. */
function goToAddress() {
  const row = addressedRow();
  if (row) {
    chooseRow(row);
    if (row.matches("summary")) {
      row.parentElement.open = true;
    }
  }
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
addEventListener("hashchange", goToAddress);
goToAddress();
