import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

const library: ViteUserConfig = {
  publicDir: false,
  build: { outDir: "dist/lib", minify: false, lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" } },
};

const app: ViteUserConfig = {
  // Relative addresses, so that the app works from any folder of any static host.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 1000 },
};

export default defineConfig(({ mode }) => ({
  ...(mode === "lib" ? library : app),
  test: { include: [mode === "outside" ? "test/**/*.outside.ts" : "test/**/*.test.ts"], testTimeout: 120_000 },
}));
