import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startScenes } from "../store/scenes";
import { App } from "./App";
import { installFeatures } from "./features";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/floating.css";
import "./styles/tables.css";
import "./styles/shell.css";
import "./styles/panels.css";
import "./styles/presenting.css";
import "./styles/screens.css";

startScenes();
installFeatures();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
