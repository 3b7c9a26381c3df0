import { expectTypeOf } from "expect-type";
import { autoCompile } from "stridewise/compile";

expectTypeOf(autoCompile).toEqualTypeOf<(enabled: boolean) => boolean>();
