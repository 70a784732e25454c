import { load } from "cfglab";

const lab = await load();
const { grammar } = lab.transform("S -> aSb | ab", { to: "cnf" });
export const text: string = lab.write(grammar);

// @ts-expect-error: would pass if the declarations had decayed to `any`.
export const misspelt = () => lab.transform(grammar, { to: "cfn" });
