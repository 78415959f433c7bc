import assert from "node:assert/strict";
import { test } from "node:test";
import { explore, renderMarkdown, rowsOf } from "./support.js";

const TEXTS = [
  'a "quoted" back\\slash\\',
  "</script><img src=x onerror=alert(1)><!--<script>",
  "&amp; ]]> {{script}} </title></svg>",
  "$x^2$ 100% _a_ *b* ~~c~~ | # [d](e) ![f](g)",
  "`one` ``two`` ```",
  "Ελληνικά 日本語 עברית 🙂",
  "\u001b[31mred\u0007\u009b",
  "left\u202eright\u2066\u200f",
];

const quoted = (text) => `"${text.replace(/["\\]/g, "\\$&")}"`;
const shown = (text) => text.replace(/[\p{Cc}\p{Bidi_C}]/gu, "\uFFFD");
const programOf = (text) => `${quoted(text)} :: p(${quoted(text)}).\n`;

for (const text of TEXTS) {
  const atom = shown(`p(${quoted(text)})`);

  test(`HTML keeps ${shown(text)}`, async () => {
    const page = await explore(programOf(text), ["p/1"]);
    assert.equal(await page.title(), `Why ${atom} holds`);
    assert.equal(await page.locator("h1").textContent(), `${atom} = ${shown(quoted(text))}`);
    assert.deepEqual(await rowsOf(page), [`${shown(text)} ${atom} fact`]);
    assert.equal(await page.locator("#source mark").textContent(), `${atom}.`);
    assert.equal(await page.locator("script, img").count(), 2);
  });

  test(`Markdown keeps ${shown(text)}`, async () => {
    const page = await renderMarkdown(programOf(text), ["p/1"]);
    assert.equal(await page.locator("h1").textContent(), `Why ${atom} holds`);
    assert.equal(
      await page.locator("ul > li").textContent(),
      `${shown(text)} — ${atom}, fact (program.lp:1)`,
    );
    assert.equal(await page.locator("script, a, em, strong, del, table").count(), 0);
    assert.ok(await page.locator("img").evaluate((image) => image.naturalWidth > 0));
  });
}
