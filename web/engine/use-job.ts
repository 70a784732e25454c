import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { submit } from "./client.js";
import type { Failure } from "./outcome.js";
import type { JobName, RequestOf, ValueOf } from "./worker.js";

const SLOW_MS = 200;

export interface JobState<Name extends JobName> {
  /** The last good value, and the request that it answers. */
  last?: { request: RequestOf<Name>; value: ValueOf<Name> };
  /** The value for the present request, once it has come. */
  value?: ValueOf<Name>;
  /** Why the last finished request gave no value. */
  failure?: Failure;
  /** Whether `value` or `failure` answers the present request. */
  settled: boolean;
  /** The present request has been under way for a noticeable time. */
  slow: boolean;
  cancel(): void;
  retry(): void;
}

/** Runs a job whenever `request` changes identity, abandoning the one before. With no request, nothing runs. */
export function useJob<Name extends JobName>(name: Name, request: RequestOf<Name> | undefined): JobState<Name> {
  const [state, setState] = useState<Pick<JobState<Name>, "last" | "failure" | "slow"> & { failed?: unknown }>({
    slow: false,
  });
  const [attempt, setAttempt] = useState(0);
  const abandon = useRef(() => {});

  useLayoutEffect(() => {
    if (request === undefined) {
      setState((old) => (old.slow || old.failure ? { last: old.last, slow: false } : old));
      return;
    }
    const timer = setTimeout(() => setState((old) => ({ ...old, slow: true })), SLOW_MS);
    const withdraw = submit(name, request, ({ value, failure }) => {
      clearTimeout(timer);
      setState((old) =>
        failure ? { last: old.last, failure, failed: request, slow: false } : { last: { request, value }, slow: false },
      );
    });
    abandon.current = (): void => {
      clearTimeout(timer);
      withdraw();
    };
    return abandon.current;
  }, [name, request, attempt]);

  return {
    ...state,
    value: state.last?.request === request ? state.last?.value : undefined,
    settled: (state.failure ? state.failed : state.last?.request) === request,
    cancel(): void {
      abandon.current();
      const failure: Failure = { code: "cancelled", message: "Cancelled.", diagnostics: [] };
      setState(({ last }) => ({ last, failure, failed: request, slow: false }));
    },
    retry: () => setAttempt(attempt + 1),
  };
}
