import type { Overlay } from "../canvas/overlays/overlay";
import { PICTURE_ID, useBackground, usePicture } from "./state";

export const pictureOverlay: Overlay = {
  id: PICTURE_ID,
  label: "Picture",
  help: "The picture behind the curves. The Picture tab moves, turns, fades and scales it.",
  colour: "inactive",
  look: "area",
  level: "background",
  isOnAtFirst: true,
  useApplies: () => Boolean(useBackground()),
  usePaint() {
    const background = useBackground();
    const image = usePicture((state) => state.image);
    if (!background || !image) return null;
    const { x, y, width, angle, opacity } = background;
    return (pen) => {
      const { surface, view } = pen;
      // Only a real canvas draws images. An export makes one for this overlay.
      if (!(surface instanceof CanvasRenderingContext2D)) return;
      const { left, top } = pen.pixel([x, y]);
      const size = (width * view.scale) / image.naturalWidth;
      surface.save();
      surface.transform(size, 0, 0, size * view.stretch, left, top);
      surface.rotate(-angle);
      surface.globalAlpha = opacity;
      surface.imageSmoothingQuality = "medium";
      surface.drawImage(image, -image.naturalWidth / 2, -image.naturalHeight / 2);
      surface.restore();
    };
  },
};
