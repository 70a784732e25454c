import { plainText, type TableBlock, type Text } from "cfglab/report";
import type { JSX } from "preact";
import { useContext } from "preact/hooks";
import { classes, InteractionContext } from "./interaction.js";
import { memoByContent } from "./memo.js";
import { Scroller } from "./scroller.js";
import { MoreButton, TextView } from "./text.js";

interface RowProps {
  row: TableBlock["rows"][number];
  grid?: boolean;
  divider?: number;
  /** With these, each cell is labelled with its column, for when the cells go one below the other. */
  columns?: TableBlock["columns"];
  highlighted?: boolean;
}

interface CellProps {
  text: Text;
  isHeader?: boolean;
  kind?: string;
  column?: string;
}

const Cell = memoByContent(({ text, isHeader, kind, column }: CellProps) => {
  const Tag = isHeader ? "th" : "td";
  return (
    <Tag class={kind} data-column={column}>
      <TextView text={text} />
    </Tag>
  );
});

export const ColumnHeadings = memoByContent(({ columns }: Pick<TableBlock, "columns">) =>
  columns.map((column) => (
    <th scope="col">
      <TextView text={[column]} />
    </th>
  )),
);

const Row = memoByContent(({ row: { cells, first, flagged }, grid, divider, columns, highlighted }: RowProps) => (
  <tr class={classes(first && "first", highlighted && "highlighted")}>
    {cells.map((cell, at) => (
      <Cell
        text={cell}
        isHeader={grid && at === 0}
        kind={classes(flagged?.includes(at) && "flagged", at === divider && "divider")}
        column={columns && plainText([columns[at]])}
      />
    ))}
  </tr>
));

export function Table({
  block: { title, columns, rows, brief, grid, divider, stacks, more },
}: {
  block: TableBlock;
}): JSX.Element {
  const { highlighted } = useContext(InteractionContext);
  const grouped = rows.some((row) => row.first);
  return (
    <div>
      <p class="label" aria-hidden="true">
        {title}
      </p>
      <Scroller>
        <table
          class={classes("table", grouped && "grouped", brief && "brief", grid && "grid", stacks && "stacks")}
          aria-label={title}
        >
          <thead>
            <tr>
              <ColumnHeadings columns={columns} />
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <Row
                row={row}
                grid={grid}
                divider={divider}
                columns={stacks ? columns : undefined}
                highlighted={row.key !== undefined && highlighted?.has(row.key)}
              />
            ))}
          </tbody>
        </table>
      </Scroller>
      <MoreButton more={more} />
    </div>
  );
}
