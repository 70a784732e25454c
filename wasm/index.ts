import { startEngine } from "./engine.js";
import type {
  Analysis,
  ConventionInfo,
  Format,
  Reading,
  ReadOptions,
  Source,
  Sym,
  Transformation,
  TransformOptions,
} from "./types/index.js";

export { LabError } from "./error.js";
export type * from "./types/index.js";

/** Every method is synchronous, returns plain data, and throws a LabError on failure. */
export interface Lab {
  read(source: Source, options?: ReadOptions & { locate?: boolean }): Reading;
  /** A file's bytes (UTF-8, UTF-16 or else Windows-1252) as the text that `read` sees. */
  decode(bytes: Uint8Array): string;
  /** Text in which this terminal is a variable, or this variable without rules is a terminal. */
  reclassify(text: string | Uint8Array, symbol: Sym, options?: ReadOptions): string;
  /** The text reads back as the same grammar. A format that cannot hold the grammar is an option error. */
  write(source: Source, options?: ReadOptions & { format?: Format }): string;
  analyze(source: Source, options?: ReadOptions & Pick<TransformOptions, "convention">): Analysis;
  conventions(): ConventionInfo[];
  transform(source: Source, options?: TransformOptions): Transformation;
}

/** Starts an engine. It fetches nothing, and works alike in Node, in a page and in a worker. */
export async function load(): Promise<Lab> {
  const call = await startEngine();
  return {
    read: (source, options) => call("read", [source], options),
    decode: (bytes) => call("decode", [bytes]),
    reclassify: (text, symbol, options) => call("reclassify", [text], { ...options, ...symbol }),
    write: (source, options) => call("write", [source], options),
    analyze: (source, options) => call("analyze", [source], options),
    conventions: () => call("conventions", []),
    transform: (source, options) => call("transform", [source], options),
  };
}
