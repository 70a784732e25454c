import { load } from "cfglab";

/** A new lab, and a function that gives the size of its engine's memory in MB. That never shrinks, so it is the peak. */
export async function watchedLab() {
  const { instantiate } = WebAssembly;
  let memory;
  WebAssembly.instantiate = async (...parameters) => {
    const instance = await instantiate(...parameters);
    memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
    return instance;
  };
  try {
    return { lab: await load(), megabytes: () => memory.buffer.byteLength / 2 ** 20 };
  } finally {
    WebAssembly.instantiate = instantiate;
  }
}
