import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { useJob } from "../engine/use-job.js";
import { useSubject } from "../engine/use-subject.js";
import { Answer } from "../views/answer.js";
import { CardList } from "../views/card-list.js";
import { InteractionContext } from "../views/interaction.js";
import type { TabProps } from "../views/tab.js";
import { useExpanded } from "../views/use-expanded.js";

export function PropertiesTab({ state, source, update }: TabProps): JSX.Element {
  const subject = useSubject(source, state);
  const [expanded, showMore] = useExpanded(subject);
  const job = useJob(
    "properties",
    useMemo(() => ({ subject, expanded }), [subject, expanded]),
  );
  const search = useJob("ambiguity", job.last?.request.subject, "background");
  const ambiguity = search.value ?? {
    title: "Ambiguity",
    summary: [search.failure?.message ?? "Searching…"],
    blocks: [],
  };
  const groups = useMemo(
    () => (
      <InteractionContext.Provider value={{ showMore }}>
        {job.last?.value.map(({ title, cards }, at) => (
          <CardList key={title} title={title} cards={at === 0 ? [...cards, ambiguity] : cards} />
        ))}
      </InteractionContext.Provider>
    ),
    [job.last, search.value, search.failure],
  );
  return (
    <Answer job={job} update={update}>
      {groups}
    </Answer>
  );
}
