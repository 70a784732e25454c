import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useJob } from "../engine/use-job.js";
import type { TabProps } from "../frame/tab.js";
import { anotherGrammar, methodOptionsOf } from "../state/state.js";
import { classes } from "../views/interaction.js";
import { JobStatus } from "../views/job-status.js";
import { useExpanded } from "../views/use-expanded.js";
import type { Task } from "./jobs.js";
import { SolutionView } from "./solution-view.js";

export function ConvertTab({ state, source, update, open, showPlaces }: TabProps): JSX.Element {
  const task: Task = useMemo(() => ({ source, options: methodOptionsOf(state) }), [source, state.to, state.emptyWord]);
  const [expanded, showMore] = useExpanded(task);
  const job = useJob(
    "solve",
    useMemo(() => ({ task, expanded }), [task, expanded]),
  );
  const { last } = job;
  // The same element is not drawn again, so a key press costs nothing here until its answer comes.
  const solution = useMemo(
    () =>
      last && (
        <SolutionView
          task={last.request.task}
          solution={last.value}
          showMore={showMore}
          open={open}
          showPlaces={showPlaces}
        />
      ),
    [last],
  );
  return (
    <>
      <JobStatus job={job} reset={() => update({ ...anotherGrammar(state.g), to: undefined, emptyWord: undefined })} />
      <div class={classes("cards", (job.failure || job.slow) && "stale")}>{solution}</div>
    </>
  );
}
