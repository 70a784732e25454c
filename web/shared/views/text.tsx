import type { Alternative, Atom, More, RuleLine, Text } from "cfglab/report";
import type { ComponentChild, JSX } from "preact";
import { useContext } from "preact/hooks";
import { classes, InteractionContext } from "./interaction.js";
import { memoByContent } from "./memo.js";

function atomView({ kind, text, sub, primes, struck, underlined }: Atom): ComponentChild {
  if (text === " " || (kind === "terminal" && !struck && !underlined)) return text;
  const Tag = struck ? "s" : underlined ? "u" : "span";
  return (
    <Tag class={kind}>
      {text}
      {sub && <sub>{sub}</sub>}
      {primes ? "′".repeat(primes) : null}
    </Tag>
  );
}

/** Gives the same characters as are seen, so that voice control finds a button by them. */
function spoken(atoms: Atom[]): string {
  return atoms.map(({ text, sub = "", primes = 0 }) => text + sub + "′".repeat(primes)).join("");
}

export function spokenText(text: Text): string {
  return text
    .map((inline) => (typeof inline === "string" ? inline : "atoms" in inline ? spoken(inline.atoms) : ""))
    .join("");
}

export function MoreButton({ more }: { more?: More }): JSX.Element | null {
  const { showMore } = useContext(InteractionContext);
  if (!more) return null;
  if (!showMore) return <span class="more">… {more.label}</span>;
  return (
    <button type="button" class="more" onClick={() => showMore(more.id)}>
      … {more.label}
    </button>
  );
}

function Body({ head, body }: { head: Atom; body: Alternative }): JSX.Element {
  const { select, selected, highlighted } = useContext(InteractionContext);
  const { key, change, atoms } = body;
  if (key === undefined || !select) return <span class={classes("body", change)}>{atoms.map(atomView)}</span>;
  const omitted = spoken(atoms.filter((atom) => atom.struck));
  return (
    <button
      type="button"
      class={classes("body", change, highlighted?.has(key) && "highlighted")}
      tabIndex={-1}
      aria-pressed={selected === key}
      aria-label={`${spoken([head])} → ${spoken(atoms)}${omitted && `, without ${omitted}`}${change ? `, ${change}` : ""}`}
      onClick={() => select(key)}
    >
      {atoms.map(atomView)}
    </button>
  );
}

const AlternativeView = memoByContent(({ head, body, last }: { head: Atom; body: Alternative; last: boolean }) => (
  <>
    <span class="alternative">
      <Body head={head} body={body} />
      {body.more && <MoreButton more={body.more} />}
      {!last && " |"}
    </span>
    {!last && " "}
  </>
));

export const RuleLineView = memoByContent(({ line: { head, bodies, more, long } }: { line: RuleLine }) => (
  <span class={long ? "rule-line long" : "rule-line"}>
    <span class="head">
      {atomView(head)}
      {" → "}
    </span>
    <span class="bodies">
      {bodies.map((body, at) => (
        <AlternativeView head={head} body={body} last={at + 1 === bodies.length} />
      ))}
      {more && " "}
      {more && <MoreButton more={more} />}
    </span>
  </span>
));

export function TextView({ text }: { text: Text }): JSX.Element {
  return (
    <>
      {text.map((inline) => {
        if (typeof inline === "string") return inline;
        return "atoms" in inline ? (
          <span class="formula">{inline.atoms.map(atomView)}</span>
        ) : (
          <RuleLineView line={inline} />
        );
      })}
    </>
  );
}
