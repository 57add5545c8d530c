import { Tooltip } from "radix-ui";
import { lazy, useLayoutEffect, type ReactNode } from "react";
import { usePreferences } from "../store/preferences";
import { Boundary } from "./controls/Boundary";
import { DialogHost } from "./controls/Dialog";
import { Editor } from "./shell/Editor";
import { Notices } from "./shell/Notices";
import { EDITOR_ADDRESS, useLessonName } from "./shell/route";
import { useTheme } from "./theme";

const Learn = lazy(() => import("./lessons/Learn"));

/** The drawing and its history live in the store, so they outlast a visit to the lessons. */
export function App(): ReactNode {
  const theme = useTheme();
  const presenting = usePreferences((preferences) => preferences.presenting);
  const lesson = useLessonName();
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    document.documentElement.classList.toggle("presenting", presenting);
  }, [theme, presenting]);
  return (
    <Tooltip.Provider delayDuration={350}>
      {lesson === null ? (
        <Boundary name="The editor">
          <Editor />
        </Boundary>
      ) : (
        <Boundary key="lessons" name="The lessons" wayOut={<a href={EDITOR_ADDRESS}>Back to the editor</a>}>
          <Learn name={lesson} />
        </Boundary>
      )}
      <Notices />
      <DialogHost />
    </Tooltip.Provider>
  );
}
