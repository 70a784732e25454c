import type { JSX } from "preact";
import { OpenFileButton } from "../editor/open-file.js";
import { loadDrafts } from "../state/drafts.js";
import type { State, Update } from "../state/state.js";
import { Menu, MenuItem } from "../views/menu.js";
import { EXAMPLES } from "./examples.js";
import { useSystemTheme } from "./theme.js";

interface Props {
  state: State;
  update: Update;
  open(state: State): void;
}

function ExampleItems({ state, open }: Omit<Props, "update">): JSX.Element {
  const drafts = loadDrafts().filter(({ g }) => g !== state.g);
  const choose = (chosen: State): void =>
    open({
      to: undefined,
      steps: undefined,
      emptyWord: undefined,
      word: undefined,
      answer: undefined,
      ...chosen,
      theme: state.theme,
    });
  return (
    <>
      {EXAMPLES.map(({ name, shows, state: example }) => (
        <MenuItem key={name} label={name} detail={shows} onChoose={() => choose(example)} />
      ))}
      {drafts.map((draft) => (
        <MenuItem
          key={draft.g}
          label="Your draft"
          detail={draft.g.slice(0, 60).replaceAll("\n", "; ")}
          onChoose={() => choose(draft)}
        />
      ))}
    </>
  );
}

function ThemeSwitch({ state, update }: Omit<Props, "open">): JSX.Element {
  const system = useSystemTheme();
  const toggle = (): void => {
    const other = (state.theme ?? system) === "dark" ? "light" : "dark";
    update({ theme: other === system ? undefined : other });
  };
  return (
    <button
      type="button"
      class="plain icon"
      aria-label="Switch between light and dark"
      title="Light or dark"
      onClick={toggle}
    >
      <svg viewBox="0 0 20 20" width="18" height="18" aria-hidden="true">
        <circle cx="10" cy="10" r="7.5" fill="none" stroke="currentColor" stroke-width="1.5" />
        <path d="M10 2.5a7.5 7.5 0 0 1 0 15z" fill="currentColor" />
      </svg>
    </button>
  );
}

export function Header({ state, update, open, openFile }: Props & { openFile(file: File): void }): JSX.Element {
  return (
    <header class="masthead">
      <h1>cfglab</h1>
      <p class="tagline">Simplify a context-free grammar and see why each step holds</p>
      <Menu label="Examples" wide>
        <ExampleItems state={state} open={open} />
      </Menu>
      <OpenFileButton onFile={openFile} />
      <ThemeSwitch state={state} update={update} />
    </header>
  );
}
