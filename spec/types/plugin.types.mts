import { expectTypeOf } from "expect-type";
import stridewise from "stridewise/plugin";

expectTypeOf<keyof typeof stridewise>().toEqualTypeOf<
  "vite" | "rollup" | "rolldown" | "esbuild" | "webpack" | "rspack"
>();

expectTypeOf(stridewise.vite()).toEqualTypeOf<{ name: string }>();
expectTypeOf(stridewise.rollup({ include: "src/**", exclude: [/legacy/, "*.test.ts"] })).toEqualTypeOf<{
  name: string;
}>();
expectTypeOf(stridewise.rolldown({ report: true })).toEqualTypeOf<{ name: string }>();
expectTypeOf(stridewise.esbuild()).toEqualTypeOf<{ name: string; setup(build: object): void | Promise<void> }>();
expectTypeOf(stridewise.webpack()).toEqualTypeOf<{ apply(compiler: object): void }>();
expectTypeOf(stridewise.rspack()).toEqualTypeOf<{ apply(compiler: object): void }>();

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
// @ts-expect-error A pattern is no function.
stridewise.vite({ exclude: () => true });
