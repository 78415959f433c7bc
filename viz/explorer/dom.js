// Small helpers for the page. The user's text only ever enters it through text nodes.
/* exported byId, make, makeTerm, counted, onKeys, scrollWithin */

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return document.getElementById(id);
}

/**
 * Control characters would be invisible, so they are shown as U+FFFD, as in the other reports.
 * @param {string} tag
 * @param {Object<string, string | number | boolean>} attributes
 * @param {...(Node | string | null | undefined | false)} children Those that are falsy are skipped.
 * @returns {HTMLElement}
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  for (const child of children.filter(Boolean)) {
    element.append(typeof child === "string" ? child.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD") : child);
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

