// cfg-lab.js, and the script of cfglab.html: everything in one.

import { richSurface } from "../editor/rich-surface.js";
import { supplySurface } from "../editor/surface-supply.js";
import { defineElement } from "./element.js";

supplySurface(richSurface);
defineElement();
