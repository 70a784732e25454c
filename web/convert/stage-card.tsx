import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Section } from "../../wasm/solution/document.js";
import { Blocks } from "../views/blocks.js";
import { classes } from "../views/interaction.js";
import { TextView } from "../views/text.js";

interface Props {
  number: number;
  section: Section;
  /** Holds until the user opens or closes the card. */
  openByDefault: boolean;
  /** Shown after the working. */
  children: ComponentChildren;
}

export function StageCard({ number, section, openByDefault, children }: Props): JSX.Element {
  const [chosen, choose] = useState<boolean>();
  const open = chosen ?? openByDefault;
  return (
    <section class={classes("card stage", !section.changed && "idle")} data-step={section.step}>
      <h2>
        <button type="button" class="stage-head" aria-expanded={open} onClick={() => choose(!open)}>
          <span class="number">{number}</span>
          <span class="title">{section.title}</span>{" "}
          <span class="summary">
            <TextView text={section.summary} />
          </span>
        </button>
      </h2>
      {open && (
        <div class="card-body">
          <Blocks blocks={section.blocks} />
          {children}
        </div>
      )}
    </section>
  );
}
