import { load } from "cfglab";

/** A new lab with its engine's memory, and a function that gives its size in MB. It never shrinks, so that is the peak. */
export async function watchedLab() {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...parameters) => {
    const instance = await instantiate(...parameters);
    memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
    return instance;
  };
  try {
    return { lab: await load(), memory, megabytes: () => memory.buffer.byteLength / 2 ** 20 };
  } finally {
    WebAssembly.instantiate = instantiate;
  }
}
