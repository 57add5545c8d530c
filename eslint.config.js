import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A layer may import from those before it, and from no other. */
const LAYERS = ["geometry", "kernel", "blade", "document", "formats", "worker", "store", "ui", "cli"];
const PURE = LAYERS.slice(0, LAYERS.indexOf("worker"));
const BROWSER_PACKAGES = ["react", "react-dom", "react-dom/*", "react-konva", "konva", "konva/*", "zustand"];
const BROWSER_GLOBALS = ["window", "document", "navigator", "localStorage", "indexedDB", "DOMParser", "process"];

const layerRules = LAYERS.map((layer, index) => {
  const banned = [...LAYERS.slice(index + 1), ...(layer === "cli" ? ["store", "ui"] : [])];
  const isPure = PURE.includes(layer);
  const patterns = [
    { regex: `^(\\.\\./)+(${banned.join("|")})/`, message: `${layer}/ may import only from the layers before it.` },
    ...(isPure ? [{ group: [...BROWSER_PACKAGES, "node:*"], message: `${layer}/ runs anywhere.` }] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...(isPure ? BROWSER_GLOBALS : [])],
    },
  };
});

export default defineConfig(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["src/ui/**", "src/store/**"],
    plugins: { "react-hooks": hooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  layerRules,
);
