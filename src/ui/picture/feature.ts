import { lazy } from "react";
import { useEditor } from "../../store/editor";
import { chooseTool, useTool } from "../canvas/tools/tool";
import type { Feature } from "../feature";
import { pictureOverlay } from "./overlay";
import { catchPictures, pickPicture } from "./pick";
import { followPicture, PICTURE_ID, showPicturePanel, useBackground, usePicture } from "./state";
import { pictureTool } from "./tool";

export const picture: Feature = {
  commands: [
    {
      id: "start-from-picture",
      label: "Start from a picture…",
      menu: "File",
      group: "open",
      run: () => pickPicture(true),
    },
  ],
  tools: [pictureTool],
  overlays: [pictureOverlay],
  panels: [
    {
      id: PICTURE_ID,
      label: "Picture",
      Content: lazy(() => import("./PicturePanel")),
      useApplies: () => [useBackground(), useTool(({ id }) => id === PICTURE_ID)].some(Boolean),
    },
  ],
  start() {
    followPicture();
    catchPictures();
    useEditor.subscribe(({ drawing }, before) => {
      // With the picture gone, its tool would only keep the points from being dragged.
      if (before.drawing.background && !drawing.background && useTool.getState().id === PICTURE_ID)
        chooseTool("select");
    });
    useTool.subscribe(({ id }, before) => {
      if (id === before.id) return;
      if (id === PICTURE_ID) showPicturePanel();
      else usePicture.setState({ marks: null });
    });
  },
};
