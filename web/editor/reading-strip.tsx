import type { Notation, ReadOptions } from "cfglab";
import type { JSX } from "preact";
import { figure, joined, plainText } from "../../wasm/solution/text.js";
import type { Update } from "../state/state.js";
import { Select } from "../views/controls.js";
import { TextView } from "../views/text.js";
import type { ReadingView, SymbolList } from "./jobs.js";

const NOTATIONS: Record<Notation, string> = {
  compact: "one letter per symbol",
  spaced: "words apart by spaces",
};
const MOST_SHOWN = 24;

function Symbols({ title, list: { first, count } }: { title: string; list: SymbolList }): JSX.Element {
  const shown = first.slice(0, count > MOST_SHOWN ? MOST_SHOWN / 3 : MOST_SHOWN).map(({ formula }) => formula);
  return (
    <span>
      {title}{" "}
      {count === 0 ? (
        "none"
      ) : (
        <span class="symbols">
          <TextView text={joined(shown, " ")} />
        </span>
      )}
      {count > shown.length && ` and ${figure(count - shown.length)} more`}
    </span>
  );
}

/** How the text was read, with the means to have it read otherwise. */
export function ReadingStrip({
  reading,
  options,
  update,
}: {
  reading: ReadingView;
  options: ReadOptions;
  update: Update;
}): JSX.Element {
  return (
    <div class="reading">
      <span>
        Read as{" "}
        <Select
          label="Notation"
          value={options.notation ?? ""}
          shown={NOTATIONS[reading.notation]}
          options={[["", "detect automatically"], ...Object.entries(NOTATIONS)]}
          onChoose={(notation) => update({ notation: notation || undefined })}
        />
      </span>
      <span>
        Start{" "}
        <Select
          label="Start symbol"
          value={options.start === undefined ? "" : reading.start.name}
          shown={<TextView text={[reading.start.formula]} />}
          options={[
            ["", "as in the text"],
            ...reading.variables.first.map(({ name, formula }) => [name, plainText([formula])] as const),
          ]}
          onChoose={(start) => update({ start: start || undefined })}
        />
      </span>
      <span class="line-break" />
      <Symbols title="Variables" list={reading.variables} />
      <Symbols title="Terminals" list={reading.terminals} />
    </div>
  );
}
