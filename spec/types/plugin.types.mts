import { expectTypeOf } from "expect-type";
import stridewise from "stridewise/plugin";

expectTypeOf<keyof typeof stridewise>().toEqualTypeOf<
  "vite" | "rollup" | "rolldown" | "esbuild" | "webpack" | "rspack" | "bun" | "next"
>();

expectTypeOf(stridewise.vite()).toEqualTypeOf<{ name: string }>();
expectTypeOf(stridewise.rollup({ include: "src/**", exclude: [/legacy/, "*.test.ts"] })).toEqualTypeOf<{
  name: string;
}>();
expectTypeOf(stridewise.rolldown({ report: true })).toEqualTypeOf<{ name: string }>();
expectTypeOf(stridewise.esbuild()).toEqualTypeOf<{ name: string; setup(build: object): void | Promise<void> }>();
expectTypeOf(stridewise.webpack()).toEqualTypeOf<{ apply(compiler: object): void }>();
expectTypeOf(stridewise.rspack()).toEqualTypeOf<{ apply(compiler: object): void }>();
expectTypeOf(stridewise.bun()).toEqualTypeOf<{ name: string; setup(build: object): void | Promise<void> }>();

declare const nextConfig: { basePath?: string; output?: "export" };
expectTypeOf(stridewise.next(nextConfig, { report: true })).toEqualTypeOf<typeof nextConfig>();
expectTypeOf(stridewise.next(Promise.resolve(nextConfig))).toEqualTypeOf<Promise<typeof nextConfig>>();
expectTypeOf(stridewise.next((phase) => ({ basePath: phase }))).toEqualTypeOf<
  (phase: string) => { basePath: string }
>();
// @ts-expect-error The config is needed.
stridewise.next();
// @ts-expect-error A path is not a config.
stridewise.next("next.config.js");

stridewise.vite({
  report(pipeline) {
    expectTypeOf(pipeline).toEqualTypeOf<{
      readonly file: string;
      readonly line: number;
      readonly column: number;
      readonly fused: boolean;
      readonly reason: string | undefined;
    }>();
  },
});

// @ts-expect-error There is no such option.
stridewise.vite({ includes: "src/**" });
// @ts-expect-error A pattern is not a function.
stridewise.vite({ exclude: () => true });
