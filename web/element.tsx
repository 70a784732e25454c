import css from "page:styles";
import { render } from "preact";
import { App } from "./frame/app.js";
import { EXAMPLES } from "./frame/examples.js";
import { followAddress } from "./state/address.js";
import { KEYS, type State } from "./state/state.js";
import { Store } from "./state/store.js";

let styles: CSSStyleSheet | undefined;

/** `<cfg-lab>`. Its attributes are the link keys, and its text is the grammar. With `site`, it is the whole page. */
class CfgLab extends HTMLElement {
  private readonly root = this.attachShadow({ mode: "open" });
  private store?: Store;

  connectedCallback(): void {
    // While the document is still being parsed, the element's text may not have arrived.
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => void this.start());
    else void this.start();
  }

  disconnectedCallback(): void {
    render(null, this.root);
  }

  private async start(): Promise<void> {
    const site = this.hasAttribute("site");
    if (!this.store) {
      if (!styles) {
        styles = new CSSStyleSheet();
        styles.replaceSync(css);
      }
      this.root.adoptedStyleSheets = [styles];
      this.store = new Store(this.givenState());
      if (site) {
        document.body.style.margin = "0";
        await followAddress(this.store);
      }
    }
    if (this.isConnected) render(<App store={this.store} site={site} />, this.root);
  }

  private givenState(): State {
    const state: State = { g: this.textContent?.trim() || EXAMPLES[0].state.g };
    for (const key of KEYS) state[key] = this.getAttribute(key) ?? (state[key] as string);
    return state;
  }
}

if (!customElements.get("cfg-lab")) customElements.define("cfg-lab", CfgLab);
