// Hands CodeMirror to the site's script.

import { richSurface } from "../editor/rich-surface.js";

document.currentScript?.dispatchEvent(new CustomEvent("surface", { detail: richSurface }));
