import { Tooltip } from "radix-ui";
import { useLayoutEffect, type ReactNode } from "react";
import { Editor } from "./shell/Editor";
import { useTheme } from "./theme";

export function App(): ReactNode {
  const theme = useTheme();
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  return (
    <Tooltip.Provider delayDuration={350}>
      <Editor />
    </Tooltip.Provider>
  );
}
