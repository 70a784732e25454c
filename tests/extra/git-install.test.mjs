import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../package/helpers.mjs";
import { checkInstalled, install, scratch } from "../package/outside.mjs";

test("an install from a git URL builds the last commit", async (t) => {
  const project = { cwd: `${scratch(t)}/project` };
  await install([`git+${pathToFileURL(root)}`], project);
  await checkInstalled(t, project);
});
