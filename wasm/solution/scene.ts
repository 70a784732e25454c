import type { Origin, StageOf, Step } from "../types/index.js";
import type { Block, TableBlock, TableRow, Text } from "./document.js";
import type { Pager } from "./pager.js";
import type { Sheet } from "./sheet.js";
import { count } from "./text.js";
import type { Typesetter } from "./typesetter.js";
import type { Wording } from "./wording.js";

/** One stage, with all that it takes to set it. */
export class Scene<S extends Step = Step> {
  readonly set: Typesetter;
  readonly pager: Pager;
  readonly working: StageOf<S>["working"];
  readonly addedCount: number;

  constructor(
    readonly stage: StageOf<S>,
    readonly before: Sheet,
    readonly after: Sheet,
    readonly words: Wording,
  ) {
    this.set = after.set;
    this.pager = after.pager;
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

  /** Names a row, a node or a listing of this stage. */
  readonly key = (kind: string, id: string | number | null = ""): string => `${kind}:${this.after.name}:${id}`;

  table<Item>(
    title: string,
    columns: string[],
    items: readonly Item[],
    row: (item: Item, index: number) => TableRow,
  ): TableBlock {
    const page = this.pager.take(this.key("table", title), items, "row");
    return { kind: "table", title, columns, rows: page.items.map(row), more: page.more };
  }
}

/** A sentence on a rule, and the rows and nodes to light beside it. */
export interface Account {
  text: Text;
  lit?: (string | undefined)[];
}

/** How one step is put into words and pictures. */
export interface Presenter<S extends Step> {
  title(words: Wording): string;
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
