import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useJob } from "../engine/use-job.js";
import type { TabProps } from "../frame/tab.js";
import { Answer } from "../views/answer.js";
import { CardList } from "../views/card-list.js";
import { InteractionContext } from "../views/interaction.js";
import { useExpanded } from "../views/use-expanded.js";

export function PropertiesTab({ state: { convention }, source, update }: TabProps): JSX.Element {
  const [expanded, showMore] = useExpanded(source);
  const job = useJob(
    "properties",
    useMemo(() => ({ source, convention, expanded }), [source, convention, expanded]),
  );
  const groups = useMemo(
    () => (
      <InteractionContext.Provider value={{ showMore }}>
        {job.last?.value.map(({ title, cards }) => (
          <CardList key={title} title={title} cards={cards} />
        ))}
      </InteractionContext.Provider>
    ),
    [job.last],
  );
  return (
    <Answer job={job} update={update}>
      {groups}
    </Answer>
  );
}
