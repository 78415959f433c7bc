import assert from "node:assert/strict";
import { test } from "node:test";
import { chosenRow, explore, exploreChanged, rowsOf, search } from "./support.js";

const BOAT = `% bâbord et tribord
p: port. s: starb.
w: fwind.
a: fwd :- port,
          starb.
b: fwd :- fwind, not ab_b.
`;

const CHAIN = `edge(X,X+1) :- X = 0..49999.
reach(0).
reach(Y) :- reach(X), edge(X,Y).
`;

const marked = (page) => page.locator("#source mark").allTextContents();
const picture = (page) => page.locator(".shown > svg");
const viewBox = async (page) =>
  (await picture(page).getAttribute("viewBox")).split(" ").map(Number);

test("it opens on the value and the first cause", async () => {
  const page = await explore(BOAT, ["fwd"]);
  assert.equal(await page.title(), "Why fwd holds");
  assert.equal(await page.locator("h1").textContent(), "fwd = w·b + p·a * s·a");
  assert.deepEqual(await rowsOf(page), ["fwd b", "fwind w fact", "not ab_b assumed absent"]);
  assert.deepEqual(await marked(page), ["fwd :- fwind, not ab_b."]);
  assert.equal(await page.locator("figure:visible").count(), 1);
});

test("an assumption opens onto why its atom is false", async () => {
  const page = await explore(`${BOAT}ab_b :- storm, not calm(_).\nstorm. calm(sea).\n`, ["fwd"]);
  await page.locator("#outline li", { hasText: "not ab_b" }).click();
  assert.deepEqual((await rowsOf(page)).slice(3), [
    "ab_b is missing",
    "ab_b :- storm, not calm(_).",
    "not calm(_) fails: calm(sea) is true",
    "calm(sea) fact",
  ]);
  await page.keyboard.press("ArrowLeft");
  assert.equal((await rowsOf(page)).length, 3);
});

test("choosing a cause changes every pane", async () => {
  const page = await explore(BOAT, ["fwd"]);
  await page.getByRole("tab", { name: "Cause 2" }).click();
  assert.deepEqual(await rowsOf(page), ["fwd a", "port p fact", "starb s fact"]);
  assert.deepEqual(await marked(page), ["fwd :- port,", "          starb."]);
  assert.match(await picture(page).textContent(), /starb/);
});

test("a node of the graph chooses its step", async () => {
  const page = await explore(BOAT, ["fwd"]);
  await page.getByRole("tab", { name: "Cause 2" }).click();
  await picture(page).locator(".node", { hasNotText: "fwd", hasText: "starb" }).click();
  assert.equal(await chosenRow(page), "starb s fact");
  assert.deepEqual(await marked(page), ["starb."]);
});

test("the mark is in the right place after letters of several bytes", async () => {
  const page = await explore('name("é𝄞"). other("ü"). q :- other(_).\n', ["q"]);
  await search(page, "other");
  assert.deepEqual(await marked(page), ['other("ü").']);
});

test("the graph pans and zooms by pointer and by keyboard", async () => {
  const page = await explore(BOAT, ["fwd"]);
  const start = await viewBox(page);
  await page.mouse.move(60, 400);
  await page.mouse.down();
  await page.mouse.move(160, 400);
  await page.mouse.up();
  assert.ok((await viewBox(page))[0] < start[0]);
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(
    (width) => document.querySelector(".shown > svg").viewBox.baseVal.width > width + 1,
    start[2],
  );
  await page.keyboard.press("0");
  assert.deepEqual(await viewBox(page), start);
  await page.keyboard.press("+");
  assert.ok((await viewBox(page))[2] < start[2]);
});

test("it works by keyboard alone", async () => {
  const page = await explore(BOAT, ["fwd"]);
  const tabTo = async (selector) => {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 10, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
  };
  await tabTo("[role=tab]");
  await page.keyboard.press("ArrowRight");
  await tabTo("#outline");
  await page.keyboard.press("ArrowDown");
  assert.equal(await chosenRow(page), "port p fact");
  assert.match(await page.locator("#graph .selected").textContent(), /port/);
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual(await rowsOf(page), ["fwd a"]);
  await page.keyboard.press("ArrowRight");
  assert.equal((await rowsOf(page)).length, 3);
});

test("search goes to the cause that has the atom, or says that none does", async () => {
  const page = await explore(BOAT, ["fwd"]);
  await search(page, "STAR");
  assert.equal(await chosenRow(page), "starb s fact");
  assert.match(await page.getByRole("tab", { selected: true }).textContent(), /Cause 2/);
  await search(page, "rudder");
  assert.match(await page.locator("#match-count").textContent(), /No such atom/);
});

test("each explained atom can be chosen", async () => {
  const page = await explore(BOAT, ["fwd", "-a", "port", "--show-model"]);
  await page.getByLabel("Explained atom").selectOption("port");
  assert.equal(await page.locator("h1").textContent(), "port = p");
  assert.deepEqual(await rowsOf(page), ["port p fact"]);
  assert.equal(await page.locator("#model").textContent(), "fwd fwind port starb");
});

test("a partial list of causes says so", async () => {
  const page = await explore(BOAT, ["fwd", "--max-causes", "1"]);
  assert.equal(await page.locator("h1").textContent(), "fwd = w·b + …");
  assert.match(await page.locator("#notes").textContent(), /Showing 1 cause/);
});

test("a finding leads to its node and its line, in whichever cause they are", async () => {
  const page = await exploreChanged(BOAT, ["fwd"], (data) => {
    const step = data.atoms[0].causes[1].proof;
    const marks = [{ step, premise: data.steps[step].premises[0] }];
    data.findings = [{ title: "redundant premise", summary: "", place: [0, 4, 10, 4, 14], marks }];
  });
  await page.getByRole("button", { name: "redundant premise" }).click();
  assert.deepEqual(await rowsOf(page), ["fwd a", "port p fact redundant", "starb s fact"]);
  assert.match(await page.locator("#graph .selected").textContent(), /port, starb/);
  assert.deepEqual(await marked(page), ["port"]);
});

test("any of 100,000 steps can be reached while the page stays small", async () => {
  const page = await explore(CHAIN, ["reach(50000)"]);
  assert.equal(await page.locator("#outline-note").textContent(), "Cause 1 of 1 · 100,001 steps");
  await search(page, "reach(25000)");
  assert.match(await chosenRow(page), /^reach\(25000\)/);
  assert.match((await rowsOf(page))[0], /^24,996 levels above/);
  assert.match(await page.locator("#graph-note").textContent(), /folded/);
  for (let level = 0; level < 30; level++) {
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
  }
  assert.match(await chosenRow(page), /^reach\(249[4-7]\d\)/);
  assert.ok((await page.locator("body :not(svg *)").count()) < 2000);
});

test("a wide fan and a long file come a page at a time", async () => {
  const votes = Array.from({ length: 5000 }, (_, index) => `vote(${index}).\n`).join("");
  const page = await explore(`${votes}all :- #count { V : vote(V) } >= 5000.\n`, ["all"]);
  assert.ok((await rowsOf(page)).length < 60);
  await search(page, "vote(2525)");
  assert.deepEqual(await marked(page), ["vote(2525)."]);
  const before = (await rowsOf(page)).length;
  await page.locator("#outline .more").last().click();
  assert.equal((await rowsOf(page)).length, before + 50);
  const lines = await page.locator("#source .line").count();
  await page.getByRole("button", { name: "earlier lines" }).click();
  assert.equal(await page.locator("#source .line").count(), lines + 100);
});

test("it follows the system's dark theme, until told otherwise", async () => {
  const page = await explore(BOAT, ["fwd"], { colorScheme: "dark" });
  const red = () =>
    page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));
  assert.ok((await red()) < 50);
  await page.getByRole("button", { name: "Light" }).click();
  assert.ok((await red()) > 200);
});

test("on paper every cause is shown whole, without the controls", async () => {
  const page = await explore(BOAT, ["fwd"], { colorScheme: "dark" });
  await page.getByLabel("Zoom in").first().click();
  await page.emulateMedia({ media: "print" });
  await page.waitForFunction(() =>
    document.querySelector(".shown > svg").getAttribute("viewBox").startsWith("0 0 "),
  );
  assert.equal(await page.locator("figure:visible").count(), 2);
  assert.equal(await page.locator("#search").isVisible(), false);
  assert.equal(await picture(page).evaluate((svg) => getComputedStyle(svg).filter), "none");
});

test("a narrow window does not scroll sideways", async () => {
  const page = await explore(BOAT, ["fwd"], { viewport: { width: 360, height: 700 } });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("--focus joins the listed steps across the others", async () => {
  const program = "in(1). needs(X+1) :- in(X), X < 3. in(X) :- needs(X).";
  const page = await explore(program, ["in(3)", "--focus", "in/1"]);
  const atoms = await page.locator("#outline li code:first-child").allTextContents();
  assert.deepEqual(atoms, ["in(3)", "in(2)", "in(1)"]);
});

test("the picture of a best choice has its rival", async () => {
  const page = await explore("1 { a; b } 1. :~ b. [1]", ["a"]);
  assert.match(await picture(page).textContent(), /The best without it/);
});
