// These run in Firefox too, where a page is slow to open; so each test goes through a whole visit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { answer, chosenRow, explore, printed, sample, savedSvg, search } from "./support.js";

const textOf = async (page, selector) => (await page.locator(selector).textContent()).trim();
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const selectedNode = async (page) => (await textsOf(page, "#graph .selected text")).join(" ");
const viewBox = (page) => page.locator(".shown > svg").getAttribute("viewBox");

/** `3 to 5, 9` is [3, 4, 5, 9]. */
function numbersIn(runs) {
  return runs.split(", ").flatMap((run) => {
    const [first, last = first] = run.split(" to ").map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

/** Each numbered node, with the rows that it says it stands for. */
function numberedNodes(page) {
  return page.locator(".fitted [data-rows]").evaluateAll((nodes) =>
    nodes.map((node) => ({
      lines: [...node.querySelectorAll("text")].map((line) => line.textContent),
      rows: node.dataset.rows
        .split(" ")
        .map((id) => document.getElementById(id).querySelector(".subject").textContent),
    })),
  );
}

const ODD_RING = `node(1..41). edge(N,N\\41+1) :- node(N).
1 { has(N,(red;blue)) } 1 :- node(N).
:- edge(X,Y), has(X,C), has(Y,C).`;

test("a conflict: its numbers, links, folds, theme, file and print", async () => {
  const page = await answer(ODD_RING, ["why-unsat"]);
  const nodes = await numberedNodes(page);
  for (const { lines, rows } of nodes) {
    const numbers = rows.map((row) => parseInt(row));
    if (rows.length === 1) {
      assert.ok(lines.join(" ").replace(":", ".").startsWith(rows[0]), `${lines} is not ${rows}`);
    } else if (lines[0].includes(" of the steps ")) {
      const scattered = `${rows.length} of the steps ${numbers[0]} to ${numbers.at(-1)}`;
      assert.equal(lines[0].replace(":", ""), scattered);
    } else {
      assert.deepEqual(numbersIn(lines[0].replace(/^steps |:$/, "")), numbers);
    }
  }
  const all = await page.locator(".row .number").count();
  assert.ok(nodes.length > 4 && nodes.some(({ rows }) => rows.length > 10));
  assert.ok((await page.locator(".row .number:visible").count()) < all / 2);

  const link = page.locator(".row:has(.number) a").last();
  const hidden = page.locator("details:not([open]) .row:has(.number)").last();
  await link.click();
  assert.equal(await textOf(page, ".row.current .number"), `${await link.textContent()}.`);
  const id = await hidden.getAttribute("id");
  const subject = await hidden.locator(".subject").textContent();
  await page.locator(`a[href="#${id}"]:visible`).first().click();
  await page.reload();
  assert.equal(await textOf(page, ".row.current:visible .subject"), subject);
  assert.ok(numbersIn((await selectedNode(page)).split(":")[0]).includes(parseInt(subject)));

  await page.getByRole("button", { name: "Fold", exact: true }).click();
  const whole = await viewBox(page);
  await page.getByLabel("Zoom in").click();
  assert.notEqual(await viewBox(page), whole);
  await page.click("#save");
  assert.match(await savedSvg(), /^<svg [^>]*viewBox="0 0 .*contradiction/s);

  await page.click("#theme");
  const filter = await page.locator(".shown > svg").evaluate((svg) => getComputedStyle(svg).filter);
  assert.match(filter, /invert/);
  const words = await printed(page);
  assert.equal(words.filter(({ text }) => text === "folded").length, 1);
  assert.deepEqual(words.filter(({ height }) => height < 7), []);
});

test("a deep reason opens folded, and `see below` leads to the rest", async () => {
  const rules = Array.from({ length: 90 }, (_, index) => `p${index} :- p${index + 1}.\n`);
  const page = await answer(rules.join(""), ["why-not", "p0"]);
  const shown = () => page.locator(".row:visible").count();
  assert.ok((await shown()) < 110);
  await page.getByRole("button", { name: "Open all" }).click();
  assert.ok((await shown()) > 180);
  const source = page.locator(".row", { hasText: "see below" }).first();
  await source.locator("a").click();
  const atom = await source.locator(".subject").textContent();
  assert.equal(await textOf(page, ".current .subject"), atom);
  assert.equal(await page.locator(".row.current a").count(), 0);

  await page.locator(".shown .fold").click();
  assert.equal(await textOf(page, "[open] > .current .subject"), "p2");
});

test("a forced atom's argument is drawn, found, and linked to its source", async () => {
  const page = await explore(sample("packages.lp"), ["install(jre)", "-a", "wanted(office)"]);
  await page.locator(".shown .node", { has: page.getByText("2:", { exact: true }) }).click();
  assert.equal(await textOf(page, ".row.current .subject"), "2. install(writer)");
  assert.match(await textOf(page, "#source mark"), /^:- install\(P\), needs\(P,Q\)/);
  await page.locator(".row.current a").click();
  assert.match(await textOf(page, "#source mark"), /^:- wanted\(P\)/);

  await page.getByLabel("Explained atom").selectOption("wanted(office)");
  assert.equal(await page.getByText("is forced").isVisible(), false);
  await search(page, "needs(_,grammar)");
  assert.equal(await page.getByText("is forced").isVisible(), true);
  await page.reload();
  assert.match(await selectedNode(page), /^4: install\(grammar\)/);
});

test("the verdict is that of the chosen atom", async () => {
  const page = await explore(sample("roster.lp"), ["on_call/2", "--effort", "full"]);
  const atoms = await textsOf(page, "#atoms option");
  assert.ok(atoms.length > 2);
  for (const atom of atoms) {
    await page.getByLabel("Explained atom").selectOption(atom);
    const verdicts = await textsOf(page, "#opening .lead:visible");
    assert.deepEqual(verdicts.map((verdict) => verdict.split(" is ")[0]), [atom]);
  }
});

test("a long proof: its folds, patterns, reasons and address", async () => {
  const program = `edge(X,X+1) :- X = 0..39. edge(7,7). at(0).
at(Y) :- at(X), edge(X,Y), not shut(Y).
shut(Y) :- flooded(Y).
goal :- at(40), edge(7,7).
`;
  const page = await explore(program, ["goal", "--max-causes", "1"]);
  await page.locator(".shown .fold").first().click();
  assert.equal(await page.locator(".shown .fold").count(), 0);
  assert.equal((await selectedNode(page)).split(" ")[0], (await chosenRow(page)).split(" ")[0]);

  const found = async (query) => {
    await page.fill("#search", query);
    return textsOf(page, "#matches li");
  };
  assert.deepEqual(await found("edge(X,X)"), ["edge(7,7)"]);
  assert.deepEqual(await found("edge(_, 12)"), ["edge(11,12)"]);
  assert.deepEqual(await found("goal/1"), []);
  assert.equal((await found("at/1")).length, 12);
  await page.getByRole("button", { name: "List all" }).click();
  assert.equal(await page.locator("#matches li").count(), 41);
  await page.locator("#matches li", { hasText: "at(33)" }).click();
  await page.reload();
  assert.match(await chosenRow(page), /^at\(33\)/);

  await page.locator("#outline li", { hasText: "not shut(33)" }).click();
  await page.locator("#outline li", { hasText: ":- flooded(33)" }).click();
  assert.equal(await textOf(page, "#source mark"), "shut(Y) :- flooded(Y).");
  assert.equal((await printed(page)).filter(({ text }) => text === "assumption").length, 1);
});
