import type { Feature } from "../feature";
import { SHOW_GLOSSARY, SHOW_SHORTCUTS } from "../shell/help/commands";
import { goToAddress, LEARN_ADDRESS, lessonAddress } from "../shell/route";

export const lessons: Feature = {
  commands: [
    { id: "lessons", label: "Lessons", menu: "Help", group: "learn", run: () => goToAddress(LEARN_ADDRESS) },
    {
      id: "gallery",
      label: "Gallery of classical curves",
      menu: "Help",
      group: "learn",
      run: () => goToAddress(lessonAddress("gallery")),
    },
    SHOW_SHORTCUTS,
    SHOW_GLOSSARY,
  ],
};
