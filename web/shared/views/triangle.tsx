import type { Formula } from "cfglab/report";
import type { ComponentChildren, JSX } from "preact";
import { useRoving } from "./roving.js";
import { Scroller } from "./scroller.js";
import { ColumnHeadings } from "./table.js";

/** A CYK table as it is drawn by hand: the word at the foot, and the cell for the whole word at the top. */
export function Triangle({
  symbols,
  cell,
}: {
  symbols: Formula[];
  cell(from: number, length: number): ComponentChildren;
}): JSX.Element {
  return (
    <div ref={useRoving<HTMLDivElement>("button")}>
      <Scroller>
        <table class="triangle" aria-label="CYK table">
          <tbody>
            {symbols.map((_, row) => {
              const length = symbols.length - row;
              return (
                <tr>
                  <th scope="row" aria-label={`Length ${length}`}>
                    {length}
                  </th>
                  {symbols.slice(0, row + 1).map((_symbol, from) => (
                    <td>{cell(from, length)}</td>
                  ))}
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <td />
              <ColumnHeadings columns={symbols} />
            </tr>
          </tfoot>
        </table>
      </Scroller>
    </div>
  );
}
