import { Application, Converter, type Context, type ProjectReflection, type Reflection } from "typedoc";
import { MarkdownTheme, type MarkdownPageEvent } from "typedoc-plugin-markdown";
import ts from "typescript";
import { fromRoot } from "../files.ts";
import { entryPointsOf } from "./entryPoints.ts";
import { entryPage, indexPage, type Syntax } from "./pages.ts";
import { EntryRouter } from "./router.ts";

/** Writes the API reference into a folder. Any warning from TypeDoc, such as a broken link, is an error. */
export async function generate(folder: string): Promise<void> {
  const app = await Application.bootstrapWithPlugins({ options: fromRoot("typedoc.json"), out: folder });
  const syntax = recordSyntax(app.converter);

  class CompactTheme extends MarkdownTheme {
    override render(page: MarkdownPageEvent): string {
      const context = this.getRenderContext(page as MarkdownPageEvent<Reflection>);
      const model = page.model as Reflection;
      return `${model.isDeclaration() ? entryPage(context, model, syntax) : indexPage(context, page.project)}\n`;
    }
  }

  app.renderer.defineTheme("compact", CompactTheme);
  app.renderer.defineRouter("entries", EntryRouter);
  app.options.setValue("theme", "compact");
  app.options.setValue("router", "entries");
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }: Context) => preferOwnNames(project, syntax), 1000);

  const project = app.converter.convert(entryPointsOf(app));
  app.validate(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error("TypeDoc found faults.");
}

/** TypeDoc's model drops detail from signatures, so the pages quote the source. */
function recordSyntax(converter: Converter): Syntax {
  const syntax = { nodes: new Map() } as Syntax;
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const node = context.getSymbolFromReflection(reflection)?.declarations?.[0];
    if (node) syntax.nodes.set(reflection, node);
    syntax.checker = context.checker;
  });
  converter.on(Converter.EVENT_CREATE_SIGNATURE, (_context, reflection, node) => {
    if (node) syntax.nodes.set(reflection, node);
  });
  return syntax;
}

/** If a function has two names, TypeDoc documents the first, which may be the alias: `drop` instead of `skip`. */
function preferOwnNames(project: ProjectReflection, { nodes }: Syntax): void {
  for (const reference of Object.values(project.reflections).filter((one) => one.isReference())) {
    const target = reference.getTargetReflectionDeep();
    if (
      target.parent === reference.parent &&
      ts.getNameOfDeclaration(nodes.get(target))?.getText() === reference.name
    ) {
      [reference.name, target.name] = [target.name, reference.name];
    }
  }
}
