import type { Step } from "../../types/index.js";
import type { Presenter } from "../scene.js";
import { cascade } from "./cascade.js";
import { empty } from "./empty.js";
import { generating } from "./generating.js";
import { reachable } from "./reachable.js";
import { start } from "./start.js";
import { terminals } from "./terminals.js";
import { unit } from "./unit.js";

const presenters: { [S in Step]: Presenter<S> } = { start, empty, unit, generating, reachable, terminals, cascade };

export function presenterOf<S extends Step>(step: S): Presenter<S> {
  return presenters[step];
}
