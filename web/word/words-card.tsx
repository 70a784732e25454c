import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Subject } from "../engine/subject.js";
import { useJob } from "../engine/use-job.js";
import { Answer } from "../views/answer.js";
import { Blocks } from "../views/blocks.js";
import { useRoving } from "../views/roving.js";
import { TextView } from "../views/text.js";

const FIRST_WORDS = 20;
const MOST_WORDS = 540;

export function ShortestWords({ subject, onChoose }: { subject: Subject; onChoose(word: string): void }): JSX.Element {
  const [limit, setLimit] = useState(FIRST_WORDS);
  const job = useJob(
    "shortestWords",
    useMemo(() => ({ subject, limit }), [subject, limit]),
    "background",
  );
  const { words = [], more = false, blocks = [] } = job.last?.value ?? {};
  return (
    <Answer job={job} secondary>
      {words.length > 0 && <p class="hint">Select one to see its tree.</p>}
      <div class="word-list" ref={useRoving<HTMLDivElement>(".button")}>
        {words.map(({ typed, formula }) => (
          <button type="button" class="button" tabIndex={-1} onClick={() => onChoose(typed)}>
            <TextView text={[formula]} />
          </button>
        ))}
        {more && limit < MOST_WORDS && (
          <button type="button" class="more" onClick={() => setLimit(3 * limit)}>
            … more words
          </button>
        )}
      </div>
      <Blocks blocks={blocks} />
    </Answer>
  );
}
