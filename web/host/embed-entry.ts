// cfg-lab.js, and the script of cfglab.html: everything in one.

import workerSource from "page:worker";
import { richSurface } from "../editor/rich-surface.js";
import { supplySurface } from "../editor/surface-supply.js";
import { supplyWorker } from "../engine/client.js";
import { defineElement } from "./element.js";

supplyWorker(Promise.resolve(workerSource));
supplySurface(richSurface);
defineElement();
