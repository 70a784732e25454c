import type { LanguageView, ReadingView, RuleRemark } from "cfglab/report";
import type { ComponentType, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useJob } from "../engine/use-job.js";
import type { GrammarText, Place } from "../state/source.js";
import type { State, Update } from "../state/state.js";
import { classes } from "../views/interaction.js";
import type { Typing } from "../views/typing.js";
import { Diagnostics } from "./diagnostics.js";
import { Editor } from "./editor.js";
import { EditorFoot } from "./editor-foot.js";
import { type Findings, sortFindings } from "./findings.js";
import { FoldLine } from "./fold-line.js";
import { KeyRow } from "./key-row.js";
import { SummaryLine } from "./summary-line.js";
import type { TextField } from "./text-field.js";
import { useTyping } from "./use-typing.js";

interface Props {
  label: string;
  /** Whether the label is shown above the text. */
  captioned?: boolean;
  /** Names the task for which the grammar is only the question. It then folds to a line, anew for each task. */
  questionOf?: string;
  placeholder: string;
  source: GrammarText;
  /** Findings about the present text, to list after the reader's own diagnostics. */
  remarks?: RuleRemark[];
  /** The ranges of text that a selected rule came from. */
  places?: Place[];
  /** Capitals for the key row to offer. They come before those of the text's own variables, which change as it is typed. */
  capitals?: string[];
  /** Draws a language in set notation. Without it, the text is always a grammar. */
  LanguageStrip?: ComponentType<{ language: LanguageView }>;
  /** Tells whether the last text that could be read is a language. */
  onLanguage?(language: LanguageView | undefined): void;
  onEdit(text: string): void;
  /** Tells the results whether the grammar is being typed. */
  onTyping?(typing: Typing): void;
  /** Sets reading options. */
  update: Update;
  /** Replaces the text, and the reading options with it. Without it, the grammar is locked. */
  open?(state: State): void;
}

/** Undo outlasts fewer typed characters than this, so that stray keys after Clear lose nothing. */
const STRAY_LENGTH = 10;
const NO_TOKENS = new Uint32Array();

/** An editor, and under it what the engine made of the text. */
export function GrammarPanel({
  label,
  captioned,
  questionOf,
  placeholder,
  source,
  remarks,
  places,
  capitals = [],
  LanguageStrip,
  onLanguage,
  onEdit,
  onTyping,
  update,
  open,
}: Props): JSX.Element {
  const field = useRef<TextField>(null);
  const job = useJob(LanguageStrip ? "readQuestion" : "read", source);
  const { failure, settled } = job;
  const language = job.last && "set" in job.last.value ? job.last.value : undefined;
  const last = language ? undefined : (job.last as { value: ReadingView; request: GrammarText } | undefined);
  const value = job.value && last?.value;
  useLayoutEffect(() => onLanguage?.(language), [language]);
  const typist = useTyping(source.text, field);
  const { typed, active, line } = typist;
  // Until the present text has been read, the lines of the diagnostics may have moved, so the list stays as it is.
  const shown = useRef<Findings>({ listed: [], unfinished: false });
  const findings = useMemo(() => {
    if (!settled) return shown.current;
    const errors = failure?.code === "syntax" && source.text.trim() !== "" ? failure.diagnostics : [];
    return sortFindings(job.value ?? { diagnostics: errors }, (value && remarks) ?? [], {
      typed,
      line,
      earlier: shown.current.listed,
    });
  }, [settled, job.value, failure, remarks, typed, line]);
  shown.current = findings;

  const typing = !active ? undefined : !settled ? "unread" : findings.unfinished ? "unfinished" : "whole";
  useLayoutEffect(() => {
    onTyping?.(typing);
  }, [typing]);

  const [expanded, expand] = useState(false);
  const grouped = findings.withoutRules?.diagnostics ?? [];
  const marks = useMemo(
    () =>
      settled
        ? [
            ...[...findings.listed, ...(expanded || !typed ? grouped : [])].map(({ from, to, severity }) => ({
              from,
              to,
              kind: severity,
            })),
            ...(places ?? []).map((place) => ({ ...place, kind: "origin" })),
          ]
        : undefined,
    [settled, findings, expanded, places],
  );
  // The strip keeps the last good reading while the only errors are held back.
  const isUnread = failure && !(findings.heldLine && findings.listed.length === 0);
  const reading = isUnread ? undefined : last;

  const isBlank = source.text.trim() === "";
  const [unfolded, setUnfolded] = useState(false);
  useLayoutEffect(() => setUnfolded(false), [questionOf]);
  const mustBeSeen =
    isBlank || Boolean(failure || findings.withoutRules) || findings.listed.some(({ severity }) => severity !== "note");
  const folded = questionOf !== undefined && !unfolded && !mustBeSeen;

  const [beforeClear, setBeforeClear] = useState<GrammarText>();
  useLayoutEffect(() => {
    if (!isBlank && !(typed && source.text.length < STRAY_LENGTH)) setBeforeClear(undefined);
  }, [source.text]);
  const clearOrUndo = (): void => {
    setBeforeClear(beforeClear ? undefined : source);
    // Stray keys are not a grammar, so no notice must say that one was replaced.
    if (beforeClear) onEdit("");
    open?.({ g: beforeClear?.text ?? "", ...beforeClear?.options });
    field.current?.select(0, 0);
  };

  const diagnostics = [...(expanded ? grouped : []), ...findings.listed];
  const languageStrip = LanguageStrip && language && !isUnread && <LanguageStrip language={language} />;
  return (
    <div
      class={classes(
        "card grammar-panel",
        !open && "locked",
        folded && "folded",
        typed && "typed",
        Boolean(findings.withoutRules ?? findings.heldLine) && "with-summary",
        diagnostics.length > 0 && "with-findings",
        languageStrip && "with-language",
      )}
    >
      {questionOf !== undefined && (
        <FoldLine
          label={label}
          text={source.text}
          reading={value}
          locked={!open}
          folded={folded}
          toggle={mustBeSeen ? undefined : () => setUnfolded(folded)}
        />
      )}
      {captioned && (
        <p class="caption" aria-hidden="true">
          {label}
        </p>
      )}
      <Editor
        label={label}
        placeholder={placeholder}
        text={source.text}
        locked={!open}
        tokens={job.value && (value?.tokens ?? NO_TOKENS)}
        marks={marks}
        field={field}
        onEdit={(text, kind) => {
          typist.onEdit(text, kind);
          if (kind !== "fixed") expand(false);
          // Mending the last error must not fold the grammar while it is being edited.
          setUnfolded(true);
          onEdit(text);
        }}
        onCaret={typist.onCaret}
        onBlur={typist.onBlur}
      />
      {languageStrip}
      <EditorFoot
        reading={reading}
        failedOptions={failure && !reading ? source.options : undefined}
        update={update}
        open={open}
        clearButton={
          open &&
          (beforeClear || source.text !== "") && (
            // The editor keeps the focus, or the keys would go and move the button from under the finger.
            <button type="button" class="link" onMouseDown={(event) => event.preventDefault()} onClick={clearOrUndo}>
              {beforeClear ? "Undo" : "Clear"}
            </button>
          )
        }
        keys={
          open && (
            <KeyRow
              field={field}
              variables={[...capitals, ...(last?.value.variables.first.map(({ name }) => name) ?? [])]}
            />
          )
        }
      >
        <SummaryLine findings={findings} typed={typed} active={active} expanded={expanded} expand={expand} />
        <Diagnostics
          diagnostics={diagnostics}
          field={field}
          locked={!open}
          outdated={!settled}
          expanded={expanded}
          expand={expand}
          setOption={(option, chosen) => update({ [option]: chosen })}
        />
      </EditorFoot>
    </div>
  );
}
