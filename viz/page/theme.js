// Light or dark: as the system is, until the reader says otherwise.
/* global byId */

/** @param {boolean} dark */
function setDark(dark) {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  byId("theme").textContent = dark ? "Light" : "Dark";
}

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
systemIsDark.addEventListener("change", () => setDark(systemIsDark.matches));
byId("theme").addEventListener("click", () => {
  setDark(document.documentElement.dataset.theme !== "dark");
});
setDark(systemIsDark.matches);

