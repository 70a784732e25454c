import type { Convention, Target } from "cfglab";
import type { JSX } from "preact";
import { stepTitles } from "../../wasm/solution/titles.js";
import { unitWord } from "../../wasm/solution/wording.js";
import { useJob } from "../engine/use-job.js";
import { type State, stepsOf, type Update } from "../state/state.js";
import { Segments, Setting } from "../views/controls.js";
import { StepList } from "./step-list.js";

export const TARGETS: [Target, string][] = [
  ["simplified", "Simplified"],
  ["cnf", "Chomsky"],
  ["gnf", "Greibach"],
  ["no-left-recursion", "No left recursion"],
];

const CONVENTIONS: Record<Convention, string> = {
  standard: "Standard",
  hopcroft: "Hopcroft",
  linz: "Linz",
  sipser: "Sipser",
  sudkamp: "Sudkamp",
  compact: "Compact",
};

interface Props {
  state: State;
  update: Update;
}

/** The course's convention, and with `emptyWord`, what becomes of the empty word. */
export function ConventionControls({ state, update, emptyWord }: Props & { emptyWord: boolean }): JSX.Element {
  const name = state.convention ?? "standard";
  const convention = useJob("conventions", null).value?.find((known) => known.name === name);
  return (
    <div class="settings">
      <Setting
        label="Course convention"
        short="Course"
        value={name}
        options={Object.entries(CONVENTIONS)}
        onChoose={(chosen) => {
          update({ convention: chosen, emptyWord: undefined });
        }}
      />
      {emptyWord && (
        <Setting
          label="Empty word"
          value={state.emptyWord ?? convention?.emptyWord ?? "keep"}
          options={[
            ["keep", "Keep"],
            ["drop", "Drop"],
          ]}
          onChoose={(chosen) => update({ emptyWord: chosen })}
        />
      )}
    </div>
  );
}

export function MethodControls({ state, update }: Props): JSX.Element {
  const convention = useJob("conventions", null).value?.find(({ name }) => name === (state.convention ?? "standard"));
  const steps = stepsOf(state);
  const target = (state.to ?? "cnf") as Target;
  const choose = (to: string): void =>
    update(
      to === "steps"
        ? { to: undefined, steps: (convention?.routes[target] ?? []).join(",") }
        : { to, steps: undefined },
    );
  return (
    <div class="method-controls">
      <Segments
        label="Convert to"
        value={steps ? "steps" : target}
        options={[...TARGETS, ["steps", "My steps"]]}
        onChoose={choose}
      />
      {steps && (
        <StepList
          steps={steps}
          titles={stepTitles({ empty: convention?.emptyMark ?? "ε", unit: unitWord(state.convention) })}
          onChange={(changed) => update({ steps: changed.join(",") })}
        />
      )}
      <ConventionControls
        state={state}
        update={update}
        emptyWord={steps !== undefined || target !== "no-left-recursion"}
      />
    </div>
  );
}
