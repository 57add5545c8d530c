import type { ReactNode } from "react";
import { METHOD_NAMES, type MethodName } from "../../kernel/options";
import { editSketch } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { Row, Select } from "../controls/fields";
import { isClassical, METHOD_TEXTS, useMethod } from "./methods";

const OPTIONS = METHOD_NAMES.map((name) => [name, METHOD_TEXTS[name].label] as const);

function choose(method: MethodName): void {
  editSketch(`Draw as ${METHOD_TEXTS[method].label}`, (sketch) => ({ ...sketch, method }));
  // Any other tab shows something that the user may be watching from method to method.
  if (method !== "fair" && !isClassical(method) && usePreferences.getState().panel === "overlays")
    usePreferences.setState({ panel: "method" });
}

export function MethodSetting(): ReactNode {
  const method = useMethod();
  return (
    <Row label="Method" help={METHOD_TEXTS[method].help}>
      <Select label="Method" value={method} options={OPTIONS} onChange={choose} />
    </Row>
  );
}
