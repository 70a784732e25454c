// A stand-in for a teacher's web host, on loopback.

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const SITE = new URL("../../dist/site/", import.meta.url);
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".svg": "image/svg+xml" };

export function siteFiles() {
  return Object.fromEntries(readdirSync(SITE).map((name) => [name, readFileSync(new URL(name, SITE))]));
}

/** Serves `files` gzipped under a sub-path, with no type for anything unusual. `requests` logs what was asked and sent. */
export async function startHost(files, headers = {}) {
  const base = "/course/week%203/";
  const requests = [];
  const packed = new WeakMap();
  const server = createServer((request, response) => {
    const name = request.url.startsWith(base) ? request.url.slice(base.length) || "index.html" : "";
    if (!Object.hasOwn(files, name)) return response.writeHead(404).end();
    if (typeof files[name] === "string") files[name] = Buffer.from(files[name]);
    if (!packed.has(files[name])) packed.set(files[name], gzipSync(files[name]));
    const body = packed.get(files[name]);
    requests.push({ name, bytes: body.length });
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-encoding": "gzip", ...headers }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${base}`, requests, stop };
}
