// Runs causaldbg, and opens what it wrote in headless Chromium.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const folder = mkdtempSync(join(tmpdir(), "causaldbg-browser-"));
let browser;
let problems = [];

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).map((path) => join(path, "chromium"));
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert.ok(found, "no chromium: run `make setup-browser`, or set $CHROMIUM");
  return found;
}

before(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
});

// Every test also checks that the page raised no error, showed no dialog and fetched nothing.
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const seen = problems;
  problems = [];
  assert.deepEqual(seen, []);
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

function explain(program, output, args) {
  writeFileSync(join(folder, "program.lp"), program);
  execFileSync(process.env.CAUSALDBG, ["explain", ...args, "program.lp", "-o", output], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
  });
  return join(folder, output);
}

async function open(path, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("dialog", (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on("request", (sent) => sent.url().startsWith("file:") || problems.push(sent.url()));
  await page.goto(pathToFileURL(path).href);
  return page;
}

export function explore(program, args, options = {}) {
  return open(explain(program, "report.html", args), options);
}

/** The explorer, after `change` has edited the data that it shows. */
export function exploreChanged(program, args, change) {
  const path = explain(program, "report.html", args);
  const element = /(?<=type="application\/json">)[^<]*/;
  const page = readFileSync(path, "utf8").replace(element, (json) => {
    const data = JSON.parse(json);
    change(data);
    return JSON.stringify(data);
  });
  writeFileSync(path, page);
  return open(path);
}

/** The Markdown report as GitHub's parser renders it, with raw HTML let through. */
export function renderMarkdown(program, args) {
  const input = readFileSync(explain(program, "report.md", args));
  const extensions = ["-e", "table", "-e", "strikethrough", "-e", "autolink"];
  const html = execFileSync("cmark-gfm", ["--unsafe", ...extensions], { input });
  writeFileSync(join(folder, "markdown.html"), `<meta charset="utf-8">${html}`);
  return open(join(folder, "markdown.html"));
}

export async function rowsOf(page) {
  const rows = await page.locator("#outline .words").allTextContents();
  return rows.map((row) => row.trim());
}

export async function chosenRow(page) {
  return (await page.locator("#outline [aria-selected=true] .words").textContent()).trim();
}

export async function search(page, words) {
  await page.keyboard.press("/");
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}
