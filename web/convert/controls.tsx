import type { JSX } from "preact";
import type { State, Update } from "../state/state.js";
import { Segments, Setting } from "../views/controls.js";

export function MethodControls({ state, update }: { state: State; update: Update }): JSX.Element {
  return (
    <div class="method-controls">
      <Segments
        label="Convert to"
        value={state.to ?? "cnf"}
        options={[
          ["simplified", "Simplified"],
          ["cnf", "Chomsky"],
        ]}
        onChoose={(to) => update({ to })}
      />
      <Setting
        label="Empty word"
        value={state.emptyWord ?? "keep"}
        options={[
          ["keep", "Keep"],
          ["drop", "Drop"],
        ]}
        onChoose={(emptyWord) => update({ emptyWord })}
      />
    </div>
  );
}
