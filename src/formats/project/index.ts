export { isProject, readProject } from "./read";
export { PROJECT_ENDING, writeProject } from "./write";
