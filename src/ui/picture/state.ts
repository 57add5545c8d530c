import { create } from "zustand";
import { withBackground } from "../../document/background";
import type { Background } from "../../document/drawing";
import type { Point } from "../../geometry/vector";
import { edit, useEditor } from "../../store/editor";
import { notify } from "../../store/notices";
import { usePreferences } from "../../store/preferences";

export const PICTURE_ID = "picture";

export interface PictureState {
  /** The drawing's picture, once it is decoded. */
  readonly image: HTMLImageElement | null;
  /** While the picture is being scaled by two points: those marked so far, in its own widths from its centre. */
  readonly marks: readonly Point[] | null;
}

export const usePicture = create<PictureState>(() => ({ image: null, marks: null }));

export const useBackground = (): Background | undefined => useEditor(({ drawing }) => drawing.background);

export const showPicturePanel = (): void => void usePreferences.setState({ panel: PICTURE_ID, showsPanel: true });

export const editPicture = (label: string, change: (background: Background) => Partial<Background>): boolean =>
  edit(label, (drawing) => withBackground(drawing, change));

/** The picture's height over its width; undefined until it is decoded. */
export const aspectOf = ({ image }: PictureState): number | undefined =>
  image ? image.naturalHeight / image.naturalWidth : undefined;

/** From now on, the decoded picture follows the drawing. */
export function followPicture(): void {
  let wanted: string | undefined;
  const follow = (): void => {
    const source = useEditor.getState().drawing.background?.image;
    if (source === wanted) return;
    wanted = source;
    usePicture.setState({ image: null, marks: null });
    if (!source) return;
    const image = new Image();
    image.onload = () => source === wanted && usePicture.setState({ image });
    image.onerror = () =>
      notify("error", "The drawing's picture is damaged, and cannot be shown. Its curves are unharmed.");
    image.src = source;
  };
  useEditor.subscribe(follow);
  follow();
}
