import type { Origin, StageOf, Step } from "../types/index.js";
import type { Block, Inline, TableBlock, TableRow, Text } from "./document.js";
import type { Pager } from "./pager.js";
import type { Sheet } from "./sheet.js";
import { count } from "./text.js";
import type { Typesetter } from "./typesetter.js";
import type { Wording } from "./wording.js";

/** A grammar, with all that it takes to set working about it. */
export class Desk {
  readonly set: Typesetter;
  readonly pager: Pager;

  constructor(
    readonly before: Sheet,
    readonly words: Wording,
    private readonly name: string | undefined = before.name,
  ) {
    this.set = before.set;
    this.pager = before.pager;
  }

  /** Names a row, a node or a listing. */
  readonly key = (kind: string, id: string | number | null = ""): string => `${kind}:${this.name}:${id}`;

  table<Item>(
    title: string,
    columns: TableBlock["columns"],
    items: readonly Item[],
    row: (item: Item, index: number) => TableRow,
    id: string | number = title,
  ): TableBlock {
    const page = this.pager.take(this.key("table", id), items, "row");
    const rows = page.items.map(row);
    const isLong = (inline: Inline): boolean => typeof inline !== "string" && "head" in inline && Boolean(inline.long);
    return {
      kind: "table",
      title,
      columns,
      rows,
      stacks: rows.some(({ cells }) => cells.flat().some(isLong)),
      more: page.more,
    };
  }
}

/** One stage, between the grammars before and after it. */
export class Scene<S extends Step = Step> extends Desk {
  readonly working: StageOf<S>["working"];
  readonly addedCount: number;

  constructor(
    readonly stage: StageOf<S>,
    before: Sheet,
    readonly after: Sheet,
    words: Wording,
  ) {
    super(before, words, after.name);
    this.working = stage.working;
    this.addedCount = stage.grammar.rules.length - before.grammar.rules.length + stage.removed.length;
  }

  get changed(): boolean {
    return this.addedCount > 0 || this.stage.removed.length > 0;
  }

  /** "3 rules removed, 21 added." */
  get tally(): string {
    const removed = this.stage.removed.length;
    if (removed === 0) return `${count(this.addedCount, "rule")} added.`;
    return `${count(removed, "rule")} removed${this.addedCount > 0 ? `, ${count(this.addedCount, "added", "added")}` : ""}.`;
  }
}

/** A sentence on a rule, and the rows and nodes to light beside it. */
export interface Account {
  text: Text;
  lit?: (string | undefined)[];
}

/** How one step is put into words and pictures. */
export interface Presenter<S extends Step> {
  /** What happened, in one sentence. */
  summary(scene: Scene<S>): Text;
  /** The rule of the method, in a line or two. */
  method(words: Wording): string;
  working(scene: Scene<S>): Block[];
  /** Goes on from "<new rule> ". */
  whyAdded?(scene: Scene<S>, origin: Origin, rule: number): Account;
  /** Goes on from "<old rule> ". */
  whyRemoved?(scene: Scene<S>, rule: number): Account;
}
