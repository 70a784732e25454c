import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { GrammarPanel } from "../editor/grammar-panel.js";
import { Help } from "../editor/help.js";
import type { GrammarText, Place } from "../editor/jobs.js";
import { textOfFile, useFileDrop } from "../editor/open-file.js";
import { anotherGrammar, readOptionsOf, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { classes } from "../views/interaction.js";
import { Header } from "./header.js";
import { TABS, TabBar } from "./tabs.js";
import { useSystemTheme } from "./theme.js";
import { LayoutContext, useLayout } from "./width.js";

function useStore(store: Store): State {
  const [, refresh] = useState({});
  useLayoutEffect(() => store.subscribe(() => refresh({})), [store]);
  return store.state;
}

export function App({ store, site }: { store: Store; site: boolean }): JSX.Element {
  const state = useStore(store);
  const { g, notation, start, epsilon, slash } = state;
  const source: GrammarText = useMemo(
    () => ({ text: g, options: readOptionsOf(state) }),
    [g, notation, start, epsilon, slash],
  );
  const [lit, showPlaces] = useState<{ text: string; places: Place[] }>();
  const box = useRef<HTMLDivElement>(null);
  const layout = useLayout(box);
  const systemTheme = useSystemTheme();

  // Undo in the editor brings back the text, and this brings back the way in which it was read.
  const replaced = useRef<State | undefined>(undefined);
  const open = (change: State): void => {
    replaced.current = { g: store.state.g, ...readOptionsOf(store.state) };
    store.update({ ...anotherGrammar(change.g), ...change }, "open");
  };
  const edit = (text: string): void =>
    store.update(text === replaced.current?.g ? { ...anotherGrammar(text), ...replaced.current } : { g: text });

  const openFile = (file: File): Promise<void> =>
    textOfFile(file).then(
      (text) => open({ g: text }),
      (error: Error) => store.notify(error.message),
    );
  const dragging = useFileDrop(box, openFile);

  const tab = TABS.find(({ name }) => name === state.tab) ?? TABS[0];
  const controls = tab.Controls && <tab.Controls state={state} update={store.update} />;
  const Main = site ? "main" : "div";
  return (
    <div
      class={classes("lab", site && "site", dragging && "dragging")}
      data-theme={state.theme ?? systemTheme}
      ref={box}
    >
      {site && <Header state={state} update={store.update} open={open} openFile={openFile} />}
      <Main class="columns">
        <div class="inputs">
          {store.notice && (
            <p class="banner warning" role="alert">
              {store.notice}
            </p>
          )}
          <GrammarPanel
            label="Grammar"
            hint="S -> aSb | eps"
            source={source}
            places={lit?.text === g ? lit.places : undefined}
            onEdit={edit}
            update={store.update}
            open={open}
          />
          {layout === "wide" && controls}
          <Help />
        </div>
        <div class="outputs">
          <TabBar tabs={TABS} current={tab} onChoose={(name) => store.update({ tab: name })} />
          <div class="panel" role="tabpanel" aria-label={tab.label}>
            {layout !== "wide" && controls}
            <LayoutContext.Provider value={layout}>
              <tab.Panel state={state} source={source} update={store.update} open={open} showPlaces={showPlaces} />
            </LayoutContext.Provider>
          </div>
        </div>
      </Main>
    </div>
  );
}
