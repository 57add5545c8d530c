import { expose } from "comlink";
import { createSceneMaker } from "./scene";

expose(createSceneMaker());
