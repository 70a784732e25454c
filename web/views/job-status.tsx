import type { JSX } from "preact";
import type { JobState } from "../engine/use-job.js";
import type { JobName } from "../engine/worker.js";

interface Props {
  job: Pick<JobState<JobName>, "slow" | "failure" | "cancel" | "retry"> & { last?: unknown };
  /** Puts the options back to their defaults. */
  reset?(): void;
}

/** Progress on slow work, or why there is no fresh answer. */
export function JobStatus({ job: { slow, failure, last, cancel, retry }, reset }: Props): JSX.Element | null {
  if (slow) {
    return (
      <div class="banner status" role="status">
        <span>Working…</span>
        <progress aria-label="Working" />
        <button type="button" class="button" onClick={cancel}>
          Cancel
        </button>
      </div>
    );
  }
  if (!failure) return null;
  const { code } = failure;
  const isBlank = code === "syntax" && !last;
  const message =
    code === "syntax"
      ? isBlank
        ? "The answer appears here once the grammar can be read."
        : "The grammar has an error."
      : failure.message;
  return (
    <div class={`banner status ${isBlank ? "note" : "warning"}`} role="status">
      <span>
        {last ? <b>Out of date. </b> : null}
        {message}
      </span>
      {(code === "cancelled" || code === "engine") && (
        <button type="button" class="button" onClick={retry}>
          Try again
        </button>
      )}
      {code === "option" && reset && (
        <button type="button" class="button" onClick={reset}>
          Reset the options
        </button>
      )}
    </div>
  );
}
