import { application, plugin } from "./project.js";

const ROWS = '[{ name: "b", score: 2 }, { name: "c", score: 0 }, { name: "a", score: 5 }]';

/** What each component renders. */
export const HTML = "<p>a,b: 7</p>";

const FILES = {
  "Scores.tsx": `"use client";
    import { filter, join, map, pipe, sortedBy, sum, type SizeHint } from "stridewise";

    interface Row { name: string; score: number; hint?: SizeHint }

    export function Scores({ rows }: { rows: Row[] }) {
      const names = pipe(rows, filter((row) => row.score > 0), sortedBy((row) => row.name), map((row) => row.name), join());
      return <p>{\`\${names}: \${pipe(rows, map((row) => row.score), sum)}\`}</p>;
    }`,
  "Scores.vue": `<template><p>{{ names }}: {{ total }}</p></template>

    <script setup lang="ts">
    import { computed } from "vue";
    import { filter, join, map, pipe, sortedBy, sum } from "stridewise";

    const { rows } = defineProps<{ rows: { name: string; score: number }[] }>();
    const names = computed(() => pipe(rows, filter((row) => row.score > 0), sortedBy((row) => row.name), map((row) => row.name), join()));
    const total = computed(() => pipe(rows, map((row) => row.score), sum));
    </script>

    <style>p::after { content: "stridewise"; }</style>`,
  // With no `lang` attribute, the script stays in the component's own module. The template also calls the library.
  "Plain.vue": `<script setup>
    import { count, sum } from "stridewise";
    const total = sum([3, 4]);
    </script>
    <template><p>{{ count([0]) }} {{ total }}</p></template>`,
  "server.js": `import { createElement } from "react";
    import { renderToStaticMarkup } from "react-dom/server";
    import { createSSRApp } from "vue";
    import { renderToString } from "vue/server-renderer";
    import { Scores } from "./Scores.tsx";
    import VueScores from "./Scores.vue";
    const rows = ${ROWS};
    export const pages = [renderToStaticMarkup(createElement(Scores, { rows })), await renderToString(createSSRApp(VueScores, { rows }))];`,
  "page.js": `import { createElement } from "react";
    import { flushSync } from "react-dom";
    import { createRoot } from "react-dom/client";
    import { createApp, reactive } from "vue";
    import { Scores } from "./Scores.tsx";
    import VueScores from "./Scores.vue";
    const violations = [];
    document.addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
    const [rows, left, right] = [${ROWS}, document.createElement("div"), document.createElement("div")];
    flushSync(() => createRoot(left).render(createElement(Scores, { rows })));
    createApp(VueScores, { rows: reactive(rows) }).mount(right);
    setTimeout(() => {
      const results = { pages: [left.innerHTML, right.innerHTML], violations, key: String(Symbol.advanceBy) };
      document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(results);
    }, 200);`,
};

/** A Vite config for a new application with a React and a Vue component. */
export async function viteConfig(options) {
  const { default: react } = await import("@vitejs/plugin-react");
  const { default: vue } = await import("@vitejs/plugin-vue");
  const plugins = [plugin().vite(options), react(), vue()];
  return { root: application(FILES), configFile: false, logLevel: "error", plugins };
}

/** Builds the page for production, and returns its script. */
export async function buildPage(options) {
  const { build } = await import("vite");
  const { output } = await build({
    ...(await viteConfig(options)),
    build: { write: false, rolldownOptions: { input: "page.js" } },
  });
  return output[0].code;
}
