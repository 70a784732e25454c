// Bundles the built engine and the TypeScript sources into dist/.

import { cpSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const engine = resolve("build/wasm/wasm/engine");

/** Serves each name in `texts` as a module whose default export is that text. */
function provide(texts) {
  return {
    name: "provide",
    setup(bundler) {
      bundler.onResolve({ filter: /^engine:glue$/ }, () => ({ path: `${engine}.mjs` }));
      bundler.onResolve({ filter: /^(engine|page):/ }, ({ path }) => ({ path, namespace: "provided" }));
      bundler.onLoad({ filter: /./, namespace: "provided" }, ({ path }) => ({ contents: texts[path], loader: "text" }));
    },
  };
}

const texts = { "engine:wasm": gzipSync(readFileSync(`${engine}.wasm`), { level: 9 }).toString("base64") };
const common = {
  bundle: true,
  minify: true,
  target: ["es2022", "safari16.4"],
  charset: "utf8",
  plugins: [provide(texts)],
  logLevel: "warning",
};
// The engine's loader asks for its own address, and then has no use for it.
const withEngine = { ...common, define: { "import.meta.url": '""' } };

async function asText(entry, options) {
  return (await build({ ...options, entryPoints: [entry], write: false })).outputFiles[0].text;
}

await build({ ...withEngine, entryPoints: ["wasm/index.ts"], format: "esm", outfile: "dist/index.js" });
await build({
  ...common,
  entryPoints: ["wasm/cli/main.ts"],
  format: "esm",
  platform: "node",
  external: ["cfglab"],
  tsconfigRaw: {},
  outfile: "dist/cli.js",
});

texts["page:worker"] = await asText("web/engine/worker.ts", withEngine);
texts["page:styles"] = await asText("web/styles/index.css", common);
await build({ ...common, entryPoints: ["web/element.tsx"], outfile: "dist/site/cfg-lab.js" });
cpSync("web/site", "dist/site", { recursive: true });
