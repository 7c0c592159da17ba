// Bundles one React (.tsx) or Vue (.vue) example for the browser, and prints it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { compileScript, parse } from "vue/compiler-sfc";

const [file] = process.argv.slice(2);
const source = readFileSync(file, "utf8");

function mountedVue() {
  const compilerOptions = { isCustomElement: (tag) => tag === "vdex-picker" };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  const templateOptions = { compilerOptions };
  const options = { id: "app", inlineTemplate: true, genDefaultAs: "App", templateOptions };
  const { content } = compileScript(descriptor, options);
  return `${content}\nimport { createApp } from "vue";\ncreateApp(App).mount("#app");`;
}

await build({
  stdin: { contents: file.endsWith(".vue") ? mountedVue() : source, loader: "tsx", resolveDir: "." },
  nodePaths: [join(import.meta.dirname, "node_modules")],
  bundle: true,
  jsx: "automatic",
  define: {
    __VUE_OPTIONS_API__: "false",
    __VUE_PROD_DEVTOOLS__: "false",
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
  },
});
