import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type Plugin, type ViteUserConfig } from "vitest/config";

/**
 * Writes the declarations that `src/index.ts` reaches, and no others. The source's imports name no file ending,
 * which only a bundler resolves, so each is given the file that it means.
 */
const declarations: Plugin = {
  name: "declarations",
  async writeBundle() {
    const { default: ts } = await import("typescript");
    const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
    const program = ts.createProgram(["src/index.ts"], {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ".").options,
      ...{ noEmit: false, declaration: true, emitDeclarationOnly: true, types: [] },
    });
    const reached = new Set(["index"]);
    for (const name of reached) {
      const withEnding = (_: string, lead: string, path: string) => {
        const file = program.getSourceFile(posix.join("src", posix.dirname(name), `${path}.ts`))
          ? path
          : `${path}/index`;
        reached.add(posix.join(posix.dirname(name), file));
        return `${lead}"${file}.js"`;
      };
      const { emitSkipped } = program.emit(program.getSourceFile(`src/${name}.ts`), (_, text) => {
        const target = `dist/lib/${name}.d.ts`;
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, text.replace(/(from |import\()"(\.[^"]*)"/g, withEnding));
      });
      if (emitSkipped) this.error(`src/${name}.ts has no declarations: run "npm run typecheck" to see why.`);
    }
  },
};

const library: ViteUserConfig = {
  publicDir: false,
  plugins: [declarations],
  build: {
    outDir: "dist/lib",
    minify: false,
    lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
    // The declarations take most of this build's time, which is no fault.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
};

/** One file with its dependencies inside, so that installing the package installs nothing else. */
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: "src/cli/main.ts",
    target: "node20",
    outDir: "dist",
    emptyOutDir: false,
    license: { fileName: "cli-licenses.md" },
    rolldownOptions: { output: { entryFileNames: "cli.js", codeSplitting: false } },
  },
};

const offline = VitePWA({
  // `ui/keeping/offline.ts` registers the worker, and decides when a new one takes over.
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: "Evolute",
    short_name: "Evolute",
    theme_color: "#ffffff",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  workbox: {
    globPatterns: ["**/*"],
    // Every browser that has service workers takes a font's WOFF2.
    globIgnores: ["**/*.{ttf,woff,md,webmanifest}"],
    // Routes are fragments, so any other page under the app's folder belongs to the host.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

const app: ViteUserConfig = {
  // Relative addresses, so that the app works from any folder of any static host.
  base: "./",
  plugins: [react(), offline],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 1000, license: { fileName: "licenses.md" } },
};

const BUILDS: Record<string, ViteUserConfig> = { lib: library, cli: command };

export default defineConfig(({ mode }) => ({
  ...(BUILDS[mode] ?? app),
  test: { include: [mode === "outside" ? "test/**/*.outside.ts" : "test/**/*.test.ts"], testTimeout: 120_000 },
}));
