// Small helpers for the page. The user's text only ever enters it through text nodes.
/* exported byId, make, makeTerm, counted, onKeys, printable, scrollWithin */

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return document.getElementById(id);
}

/** Those of utf8_is_hidden, but for tabs and line feeds. */
const HIDDEN = new RegExp(
  String.raw`[^\P{Cc}\t\n]|[\p{Bidi_C}\xAD\u200B\u2028\u2029\u2060-\u206F` +
    String.raw`\uFEFF\uFFF9-\uFFFB\u{E0000}-\u{E007F}]`,
  "gu",
);

/** As in the other reports. @param {string} text @returns {string} */
function printable(text) {
  return text.replace(HIDDEN, "\uFFFD");
}

/**
 * @param {string} tag
 * @param {Object<string, string | number | boolean>} attributes
 * @param {...(Node | string | null | undefined | false)} children Those that are falsy are skipped.
 * @returns {HTMLElement}
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, printable(String(value)));
  }
  for (const child of children.filter(Boolean)) {
    element.append(typeof child === "string" ? printable(child) : child);
  }
  return element;
}

/** It may wrap between its labels. @param {string} term @returns {HTMLElement} */
function makeTerm(term) {
  const labels = term.split(/(?<=·)/).flatMap((label) => [label, make("wbr", {})]);
  return make("span", { class: "label" }, ...labels);
}

/** @param {number} count @param {string} noun @returns {string} */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {HTMLElement} element @param {Object<string, () => void>} actions By the key's name. */
function onKeys(element, actions) {
  element.addEventListener("keydown", (event) => {
    if (Object.hasOwn(actions, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      actions[event.key]();
    }
  });
}

/**
 * Brings a child into view without moving the page, as scrollIntoView would in a narrow window.
 * @param {HTMLElement} pane @param {HTMLElement} child @param {number} margin
 */
function scrollWithin(pane, child, margin) {
  const lowest = child.offsetTop + child.offsetHeight + margin - pane.clientHeight;
  pane.scrollTop = Math.min(Math.max(pane.scrollTop, lowest), child.offsetTop - margin);
}

