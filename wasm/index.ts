import { startEngine } from "./engine.js";
import type {
  Analysis,
  Format,
  Reading,
  ReadOptions,
  Source,
  Transformation,
  TransformOptions,
} from "./types/index.js";

export { LabError } from "./error.js";
export type * from "./types/index.js";

/** Every method is synchronous, returns plain data, and throws a LabError on failure. */
export interface Lab {
  read(source: Source, options?: ReadOptions & { locate?: boolean }): Reading;
  /** The text reads back as the same grammar. */
  write(source: Source, options?: ReadOptions & { format?: Format }): string;
  analyze(source: Source, options?: ReadOptions): Analysis;
  transform(source: Source, options?: TransformOptions): Transformation;
}

/** Starts an engine. It fetches nothing, and works alike in Node, in a page and in a worker. */
export async function load(): Promise<Lab> {
  const call = await startEngine();
  return {
    read: (source, options) => call("read", [source], options),
    write: (source, options) => call("write", [source], options),
    analyze: (source, options) => call("analyze", [source], options),
    transform: (source, options) => call("transform", [source], options),
  };
}
