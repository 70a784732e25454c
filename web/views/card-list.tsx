import type { JSX } from "preact";
import type { Card } from "../../wasm/solution/document.js";
import { Blocks } from "./blocks.js";
import { Disclosure } from "./disclosure.js";
import { classes } from "./interaction.js";

/** Findings of one kind, a line each, that open to show their reasons. */
export function CardList({ title, cards }: { title: string; cards: Card[] }): JSX.Element {
  return (
    <section class="card card-list">
      <h2 class="label">{title}</h2>
      {cards.map(({ title: name, summary, holds, open, blocks }) => (
        <Disclosure
          key={name}
          level="h3"
          badge={
            holds === undefined ? undefined : (
              <span class={classes("number", holds ? "good" : "bad")} aria-hidden="true">
                {holds ? "✓" : "✗"}
              </span>
            )
          }
          title={name}
          summary={summary}
          openByDefault={Boolean(open)}
        >
          <Blocks blocks={blocks} />
        </Disclosure>
      ))}
    </section>
  );
}
