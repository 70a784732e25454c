import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useJob } from "../engine/use-job.js";
import { Answer } from "../views/answer.js";
import type { TabProps } from "../views/tab.js";
import { useExpanded } from "../views/use-expanded.js";
import { SolutionView } from "./solution-view.js";
import { useTask } from "./use-task.js";

export function ConvertTab({ state, source, update, open, showPlaces }: TabProps): JSX.Element {
  const task = useTask(source, state);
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
          update={update}
          open={open}
          showPlaces={showPlaces}
        />
      ),
    [last, open],
  );
  return (
    <Answer job={job} update={update}>
      {solution}
    </Answer>
  );
}
