import type { Grammar } from "cfglab";
import type { Alternative, Atom, GrammarBlock, RuleLine, Size } from "./blocks.js";
import type { Pager } from "./pager.js";
import { mark, type Typesetter } from "./typesetter.js";

/** About as many characters as fit on one line of a table on a phone. */
const PHONE_LINE_LENGTH = 24;
/** Two symbols and the space between them, as in the rules that Chomsky normal form adds. */
const MOST_BRIEF_ATOMS = 3;
/** Symbols are small, so a body shows more of them than another list shows items. */
const BODY_PAGE_SCALE = 1.5;

type Change = (rule: number) => Alternative["change"];

function isLong(head: Atom, bodies: Alternative[]): boolean {
  return bodies.some(
    ({ atoms }) => atoms.reduce((length, { text }) => length + text.length, head.text.length) > PHONE_LINE_LENGTH,
  );
}

/**
 * Lays out the rules of one grammar. With a `name`, each rule gets a key and so can be selected. With `keyElsewhere`,
 * a rule takes the key that the same rule has in another listing.
 */
export class RuleListing {
  private grouped?: Map<string, number[]>;

  constructor(
    readonly grammar: Grammar,
    readonly typesetter: Typesetter,
    readonly pager: Pager,
    readonly name?: string,
    private readonly keyElsewhere?: (rule: number) => string | undefined,
  ) {}

  key(rule: number): string | undefined {
    if (this.keyElsewhere) return this.keyElsewhere(rule);
    return this.name === undefined ? undefined : `${this.name}:${rule}`;
  }

  get size(): Size {
    const { rules } = this.grammar;
    return { rules: rules.length, symbols: rules.reduce((sum, { body }) => sum + 1 + body.length, 0) };
  }

  /** The rules of each head, the start symbol's first. */
  get byHead(): Map<string, number[]> {
    this.grouped ??= this.group(this.grammar.rules.keys(), this.grammar.start);
    return this.grouped;
  }

  alternative(rule: number, change?: Alternative["change"], struck?: number[]): Alternative {
    const { items, more } = this.pager.take(
      `body:${this.key(rule)}`,
      this.grammar.rules[rule].body,
      "symbol",
      BODY_PAGE_SCALE,
    );
    return { atoms: this.typesetter.string(items, struck).atoms, key: this.key(rule), change, more };
  }

  rule(rule: number, change?: Alternative["change"]): RuleLine {
    const [head, bodies] = [
      this.typesetter.variableAtom(this.grammar.rules[rule].head),
      [this.alternative(rule, change)],
    ];
    return { head, bodies, long: isLong(head, bodies) };
  }

  line(head: string, rules: readonly number[], change?: Change): RuleLine {
    const { items, more } = this.pager.take(`line:${this.name}:${head}`, rules, "rule");
    const bodies = items.map((rule) => this.alternative(rule, change?.(rule)));
    if (rules.length === 0) bodies.push({ atoms: [mark("∅")] });
    const atom = this.typesetter.variableAtom(head);
    const brief = atom.kind === "fresh" && this.isShort(head, rules, bodies);
    return { head: atom, bodies, more, brief, long: isLong(atom, bodies) };
  }

  private isShort(head: string, rules: readonly number[], bodies: Alternative[]): boolean {
    return head !== this.grammar.start && rules.length === 1 && bodies[0].atoms.length <= MOST_BRIEF_ATOMS;
  }

  /** The given rules, a line for each head. */
  block(id: string, rules?: Iterable<number>, change?: Change): GrammarBlock {
    const { items, more } = this.pager.take(id, [...(rules ? this.group(rules) : this.byHead)], "variable");
    const lines = items.map(([head, own]) => this.line(head, own, change));
    // A short line of the user's own joins the brief lines that follow it.
    for (let at = lines.length - 2; at >= 0; at--)
      lines[at].brief ||= Boolean(lines[at + 1].brief) && this.isShort(...items[at], lines[at].bodies);
    return { kind: "grammar", lines, more };
  }

  group(rules: Iterable<number>, first?: string): Map<string, number[]> {
    const groups = new Map<string, number[]>(first === undefined ? [] : [[first, []]]);
    for (const rule of rules) {
      const { head } = this.grammar.rules[rule];
      const own = groups.get(head);
      if (own) own.push(rule);
      else groups.set(head, [rule]);
    }
    return groups;
  }
}
