// Runs causaldbg, and opens what it wrote in Chromium, or with BROWSER_NAME=firefox in that.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium, firefox } from "playwright-core";

const BROWSERS = {
  chromium: {
    type: chromium,
    program: "chromium",
    a4: { format: "A4" },
    options: {
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
  // Debian's build, through WebDriver BiDi. Playwright 1.66 sends a command that ESR 153 lacks.
  firefox: {
    type: firefox,
    program: "firefox-esr",
    a4: { width: "21in", height: "29.7in" }, // Playwright sends inches where BiDi reads centimetres
    options: { channel: "moz-firefox", firefoxUserPrefs: { "network.dns.disabled": true } },
  },
};

const browserName = process.env.BROWSER_NAME ?? "chromium";

const folder = mkdtempSync(join(tmpdir(), "causaldbg-browser-"));
const downloadsPath = mkdtempSync(join(folder, "downloads-"));
let browser;
let problems = [];

function find(program) {
  const variable = browserName.toUpperCase();
  const candidates = process.env.PATH.split(delimiter).map((path) => join(path, program));
  const found = process.env[variable] ?? candidates.find(existsSync);
  assert.ok(found, `no ${program}: run \`make setup-browser\`, or set $${variable}`);
  return found;
}

before(async () => {
  const { type, program, options } = BROWSERS[browserName];
  browser = await type.launch({ executablePath: find(program), downloadsPath, ...options });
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

function ask(program, output, args) {
  writeFileSync(join(folder, "program.lp"), program);
  execFileSync(process.env.CAUSALDBG, [...args, "program.lp", "-o", output], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
  });
  return join(folder, output);
}

const explain = (program, output, args) => ask(program, output, ["explain", ...args]);

async function open(path, options) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("dialog", (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on("request", (sent) => /^(file|blob|data):/.test(sent.url()) || problems.push(sent.url()));
  await page.goto(pathToFileURL(path).href);
  return page;
}

export const sample = (name) => readFileSync(new URL(`../../samples/${name}`, import.meta.url));

/** The page of any command. */
export function answer(program, args) {
  return open(ask(program, "report.html", args));
}

/** Playwright does not hear of Firefox's downloads, so this waits for the file itself. */
export async function savedSvg() {
  for (let tries = 0; tries < 600; tries++) {
    for (const name of readdirSync(downloadsPath).filter((each) => !/download$|part$/.test(each))) {
      const text = readFileSync(join(downloadsPath, name), "utf8");
      if (text.endsWith("</svg>")) {
        return text;
      }
    }
    await setTimeout(50);
  }
  assert.fail("no SVG was saved");
}

/** The words on paper, each with the height of its line in points. */
export async function printed(page) {
  const input = await page.pdf(BROWSERS[browserName].a4);
  const boxes = execFileSync("pdftotext", ["-bbox", "-", "-"], { input, encoding: "utf8" });
  const words = boxes.matchAll(/yMin="([\d.]+)" xMax="[\d.]+" yMax="([\d.]+)">([^<]*)/g);
  return [...words].map(([, top, bottom, text]) => ({ text, height: bottom - top }));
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
