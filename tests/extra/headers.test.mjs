import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { root } from "../package/helpers.mjs";
import { run } from "../package/outside.mjs";

test("each public header compiles alone", async () => {
  const cwd = `${root}core/include`;
  const headers = readdirSync(cwd, { recursive: true }).filter((name) => name.endsWith(".hpp"));
  assert(headers.length > 0);
  await run("c++", ["-std=c++20", "-fsyntax-only", "-I.", "-xc++", ...headers], { cwd });
});
